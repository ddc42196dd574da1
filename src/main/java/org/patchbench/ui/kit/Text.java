package org.patchbench.ui.kit;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.JComponent;

/**
 * The words of the interface. The key {@code edit.undo} is the entry {@code undo} of the resource
 * {@code text/edit.properties}.
 */
public final class Text {
  private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();
  private static final MathContext SHOWN_DIGITS = new MathContext(6);

  private Text() {}

  /** The text, with any arguments filled in as by {@link String#format} in the user's locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The first argument is a key, not a format.
  public static String of(String key, Object... arguments) {
    String text = find(key).orElseThrow(() -> new IllegalStateException("no text for " + key));
    return arguments.length == 0 ? text : String.format(text, arguments);
  }

  public static Optional<String> find(String key) {
    int dot = key.indexOf('.');
    Properties file = FILES.computeIfAbsent(key.substring(0, dot), Text::load);
    return Optional.ofNullable(file.getProperty(key.substring(dot + 1)));
  }

  /** The key of a constant, such as {@code look.filter.nearest}. */
  public static String key(String prefix, Enum<?> constant) {
    return prefix + "." + constant.name().toLowerCase(Locale.ROOT);
  }

  /** Six significant digits without trailing zeros, with the user's decimal separator. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(SHOWN_DIGITS).stripTrailingZeros();
    double size = Math.abs(value);
    String text =
        size == 0 || (size >= 1e-4 && size < 1e9)
            ? rounded.toPlainString()
            : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded);
    return text.replace('.', DecimalFormatSymbols.getInstance().getDecimalSeparator());
  }

  /** Reads a number with a point or a comma as its decimal separator. */
  public static OptionalDouble parseNumber(String text) {
    char separator = DecimalFormatSymbols.getInstance().getDecimalSeparator();
    try {
      String plain = text.strip().replace(separator, '.').replace(',', '.').replace('−', '-');
      double value = new BigDecimal(plain).doubleValue();
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** Stops Swing from reading the component's text, which may be the user's, as HTML. */
  public static <T extends JComponent> T plain(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** For the user's text inside an HTML label or tooltip. */
  public static String escapeHtml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static Properties load(String name) {
    String resource = "/org/patchbench/text/" + name + ".properties";
    try (InputStream in =
        Objects.requireNonNull(Text.class.getResourceAsStream(resource), resource)) {
      Properties properties = new Properties();
      properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      return properties;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
