package tenprint.media;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.w3c.dom.Element;

/** A GIF as a browser plays it: each whole screen, and its delay in centiseconds. */
public record GifFile(List<BufferedImage> screens, List<Integer> delays) {
  public static GifFile read(byte[] bytes) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)));
    GifFile file = new GifFile(new ArrayList<>(), new ArrayList<>());
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    int[] pixels = new int[width * height];
    for (int i = 0; i < reader.getNumImages(true); i++) {
      Element tree = (Element) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
      int left = number(tree, "ImageDescriptor", "imageLeftPosition");
      int top = number(tree, "ImageDescriptor", "imageTopPosition");
      paint(reader.read(i), pixels, top * width + left, width);
      BufferedImage screen = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      screen.getRaster().setDataElements(0, 0, width, height, pixels);
      file.screens.add(screen);
      file.delays.add(number(tree, "GraphicControlExtension", "delayTime"));
    }
    return file;
  }

  public int centiseconds() {
    return delays.stream().mapToInt(Integer::intValue).sum();
  }

  public BufferedImage last() {
    return screens.get(screens.size() - 1);
  }

  private static void paint(BufferedImage patch, int[] pixels, int origin, int width) {
    for (int y = 0; y < patch.getHeight(); y++) {
      for (int x = 0; x < patch.getWidth(); x++) {
        if (patch.getRGB(x, y) >>> 24 != 0) {
          pixels[origin + y * width + x] = patch.getRGB(x, y);
        }
      }
    }
  }

  private static int number(Element tree, String node, String attribute) {
    Element element = (Element) tree.getElementsByTagName(node).item(0);
    return Integer.parseInt(element.getAttribute(attribute));
  }
}
