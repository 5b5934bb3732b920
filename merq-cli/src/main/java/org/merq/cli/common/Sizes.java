package org.merq.cli.common;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parses sizes with a suffix. */
public final class Sizes {
  private static final String SUFFIXES = "kmgt";

  private Sizes() {}

  /** Bytes, in powers of 1024: {@code 512M}, {@code 1.5G}, {@code 4GiB}. */
  static final class Memory implements ITypeConverter<Long> {
    private static final Pattern FORM = Pattern.compile("(\\d{1,15}(?:\\.\\d+)?) ?([kmgt]?)i?b?");

    @Override
    public Long convert(String text) {
      return parse(text, FORM, 1024, "512M or 4G");
    }
  }

  /** Bases, in powers of 1000: {@code 3.1g}, {@code 130Mb}, {@code 4.6e6}. */
  public static final class Bases implements ITypeConverter<Long> {
    private static final Pattern FORM =
        Pattern.compile("(\\d{1,15}(?:\\.\\d+)?(?:e\\+?\\d{1,2})?) ?([kmgt]?)(?:bp?)?");

    @Override
    public Long convert(String text) {
      long bases = parse(text, FORM, 1000, "3.1g or 130Mb");
      if (bases < 100) {
        throw new TypeConversionException(
            "'" + text + "' is only " + bases + " bases; add a unit, as in 3.1g or 130Mb");
      }
      return bases;
    }
  }

  private static long parse(String text, Pattern form, int step, String examples) {
    Matcher match = form.matcher(text.toLowerCase(Locale.ROOT));
    if (match.matches()) {
      int power = match.group(2).isEmpty() ? 0 : SUFFIXES.indexOf(match.group(2)) + 1;
      BigInteger value =
          new BigDecimal(match.group(1))
              .multiply(BigDecimal.valueOf(step).pow(power))
              .toBigInteger();
      if (value.bitLength() < 56) {
        return value.longValue();
      }
    }
    throw new TypeConversionException("'" + text + "' is not a size such as " + examples);
  }
}
