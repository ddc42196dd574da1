package org.patchbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.util.awt.AWTGLReadBufferUtil;
import java.awt.image.BufferedImage;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.gl.driver.Offscreen;

/** All three languages get the same statements, so the Java program's picture stands for them. */
class ProgramPictureTest {
  private static final int WIDTH = 320;
  private static final int HEIGHT = 240;

  /** Of 255: more than the rounding of a shade. */
  private static final int VISIBLE = 4;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"sample:sphere", "sample:maps", "sample:redbook-wire", "sample:redbook-textured"})
  void anExportedProgramDrawsWhatRenderDraws(String sample) throws Exception {
    Path source = folder.resolve("Scene.java");
    Path png = folder.resolve("scene.png");
    assertEquals(0, Run.of("convert", sample, source).exitCode());
    assertEquals(
        0,
        Run.of("render", sample, png, "--view", "native", "--size", WIDTH + "x" + HEIGHT)
            .exitCode());
    BufferedImage rendered = ImageIO.read(png.toFile());
    BufferedImage drawn = run(source);
    long different =
        IntStream.range(0, WIDTH * HEIGHT)
            .filter(
                n ->
                    differ(
                        rendered.getRGB(n % WIDTH, n / WIDTH), drawn.getRGB(n % WIDTH, n / WIDTH)))
            .count();
    assertTrue(different < 0.005 * WIDTH * HEIGHT, different + " pixels differ");
  }

  private static boolean differ(int a, int b) {
    return IntStream.of(0, 8, 16)
        .anyMatch(shift -> Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) > VISIBLE);
  }

  private BufferedImage run(Path source) throws Exception {
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString()));
    try (URLClassLoader loader =
            new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        Offscreen offscreen = Offscreen.open(WIDTH, HEIGHT, 4)) {
      Constructor<?> constructor = loader.loadClass("Scene").getDeclaredConstructor();
      constructor.setAccessible(true);
      GLEventListener program = (GLEventListener) constructor.newInstance();
      GLAutoDrawable drawable = offscreen.drawable();
      return offscreen.call(
          gl -> {
            program.init(drawable);
            program.reshape(drawable, 0, 0, WIDTH, HEIGHT);
            program.display(drawable);
            drawable.swapBuffers();
            return new AWTGLReadBufferUtil(gl.getGLProfile(), false)
                .readPixelsToBufferedImage(gl, true);
          });
    }
  }
}
