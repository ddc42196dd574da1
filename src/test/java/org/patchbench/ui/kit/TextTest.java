package org.patchbench.ui.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private final Locale original = Locale.getDefault();

  @AfterEach
  void restoreLocale() {
    Locale.setDefault(original);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "en|1234.5678|1234.57",
        "de|1234.5678|1234,57",
        "tr|-0.25|-0,25",
        "en|-0.0|0",
        "de|1.5e-7|1,5e-07",
        "en|100|100"
      })
  void numbersShowInTheUsersNotationAndReadBack(String language, double value, String shown) {
    Locale.setDefault(Locale.forLanguageTag(language));
    assertEquals(shown, Text.number(value));
    assertEquals(value, Text.parseNumber(shown).orElseThrow(), 5e-6 * Math.abs(value));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "1.234,5", "1f", "0x10"})
  void whatIsNotOneFiniteNumberIsRefused(String text) {
    assertEquals(OptionalDouble.empty(), Text.parseNumber(text));
  }
}
