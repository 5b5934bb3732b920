package org.merq.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PngEncoderTest {
  @ParameterizedTest
  @ValueSource(ints = {BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_ARGB})
  void anotherDecoderReadsEveryPixelBack(int type) throws IOException {
    Random random = new Random(type);
    BufferedImage image = new BufferedImage(211, 97, type);
    for (int y = 0; y < 97; y++) {
      for (int x = 0; x < 211; x++) {
        image.setRGB(
            x, y, y > 0 && random.nextBoolean() ? image.getRGB(x, y - 1) : random.nextInt());
      }
    }
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(PngEncoder.encode(image, 200)));
    assertThat(read.getRGB(0, 0, 211, 97, null, 0, 211))
        .isEqualTo(image.getRGB(0, 0, 211, 97, null, 0, 211));
  }
}
