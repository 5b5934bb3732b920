package org.merq.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.merq.run.MerqException;
import org.merq.run.TransientFolder;

/** Loads the bundled font without the system's fonts or fontconfig. */
final class Fonts {
  private static final String RESOURCE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
  private static final String CONFIGURATION = "sun.awt.fontconfig";

  private static @Nullable Font sans;

  private Fonts() {}

  static synchronized Font sans() {
    if (sans == null) {
      try {
        sans = load();
      } catch (IOException e) {
        throw MerqException.io(
            "unpack the plots' font in", System.getProperty("java.io.tmpdir"), e);
      } catch (FontFormatException | UnsatisfiedLinkError e) {
        throw new MerqException(
            "this Java runtime cannot draw text ("
                + e.getMessage()
                + "); install the missing library, or set JAVA_HOME to a complete runtime",
            e);
      }
    }
    return sans;
  }

  /**
   * Java's font manager asks fontconfig for the system's fonts when it starts, and fails if there
   * are none. Given a configuration file, even one that lists no font, it does not ask.
   */
  private static Font load() throws IOException, FontFormatException {
    // Glyphs are read on demand, so the folder stays until the process ends, which removes it.
    Path folder = TransientFolder.create(Path.of(System.getProperty("java.io.tmpdir"))).path();
    Path configuration = folder.resolve("fonts.properties");
    Path file = folder.resolve("sans.ttf");
    try (InputStream font = Objects.requireNonNull(Fonts.class.getResourceAsStream(RESOURCE))) {
      Files.writeString(configuration, "version=1\nsequence.allfonts=default\n", UTF_8);
      Files.copy(font, file);
      System.setProperty(CONFIGURATION, configuration.toString());
      return Font.createFont(Font.TRUETYPE_FONT, file.toFile());
    } finally {
      System.clearProperty(CONFIGURATION);
    }
  }
}
