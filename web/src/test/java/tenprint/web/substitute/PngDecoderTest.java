package tenprint.web.substitute;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.machine.codec.Image;

/** The browser's decoder must give what ImageIO gives the kernel. */
class PngDecoderTest {
  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_ARGB,
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_BYTE_INDEXED
      })
  void decodesWholePicturesAndCornersInterlacedOrNot(int type) throws IOException {
    BufferedImage noise = new BufferedImage(19, 11, type);
    noise.setRGB(0, 0, 19, 11, new Random(type).ints(19 * 11).toArray(), 0, 19);
    for (int mode : new int[] {ImageWriteParam.MODE_DISABLED, ImageWriteParam.MODE_DEFAULT}) {
      byte[] png = png(noise, mode);
      for (int side : new int[] {5, 100}) {
        Image expected = tenprint.machine.codec.ImageDecoder.decode(png, side, side).orElseThrow();
        assertThat(new PngDecoder(png).decode(side, side))
            .usingRecursiveComparison()
            .isEqualTo(expected);
      }
    }
  }

  private static byte[] png(BufferedImage image, int progressiveMode) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setProgressiveMode(progressiveMode);
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), options);
    }
    return file.toByteArray();
  }
}
