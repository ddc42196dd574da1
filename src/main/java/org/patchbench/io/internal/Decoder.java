package org.patchbench.io.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Text as people save it. UTF-16 and UTF-32 are told by their byte-order mark or their zero bytes.
 * All else is UTF-8, in which a byte that fits no sequence is taken as Windows Latin-1.
 */
final class Decoder extends Reader {
  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
  private final CharsetDecoder decoder;
  private final Runnable onGuess;
  private char previous = '\n';
  private boolean ended;

  /** Calls {@code onGuess} for each byte that it takes as Latin-1. */
  Decoder(InputStream in, Runnable onGuess) throws IOException {
    this.onGuess = onGuess;
    this.in = in;
    readBytes();
    decoder = charset().newDecoder();
    if (fill() && chars.get(0) == '\uFEFF') {
      chars.get();
    }
  }

  private Charset charset() {
    if (bytes.remaining() < 4) {
      return UTF_8;
    }
    int first = bytes.getInt(0);
    if (first == 0xFFFE0000) {
      return Charset.forName("UTF-32LE");
    }
    if (first == 0x0000FEFF) {
      return Charset.forName("UTF-32BE");
    }
    if (first >>> 16 == 0xFFFE || (first & 0x00FF00FF) == 0) {
      return UTF_16LE;
    }
    return first >>> 16 == 0xFEFF || (first & 0xFF00FF00) == 0 ? UTF_16BE : UTF_8;
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  private boolean fill() throws IOException {
    chars.clear();
    while (chars.hasRemaining()) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        replace(result.length());
      } else if (!result.isUnderflow() || ended) {
        break;
      } else {
        readBytes();
      }
    }
    return chars.flip().hasRemaining();
  }

  private void replace(int length) {
    if (decoder.charset().equals(UTF_8)) {
      onGuess.run();
      chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    } else {
      bytes.position(bytes.position() + length);
      chars.put('\uFFFD');
    }
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !fill()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    for (int n = offset; n < offset + count; n++) {
      // The fences around a code block copied from a page become comments.
      if (buffer[n] == '`' && (previous == '\n' || previous == '\r')) {
        buffer[n] = '#';
      }
      previous = buffer[n];
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
