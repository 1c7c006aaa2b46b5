package tenprint.media;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import tenprint.media.Patch.Box;

/** Writes a looping GIF with ImageIO. Each frame has a palette of its own. */
final class GifWriter {
  private static final String METADATA = "javax_imageio_gif_image_1.0";
  private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

  private GifWriter() {}

  static byte[] write(List<Gif.Frame> frames) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (Gif.Frame frame : frames) {
        BufferedImage image = image(frame);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.setFromTree(METADATA, metadata(frame, frame == frames.get(0)));
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  /** ImageIO reduces an image of more than 256 colours itself, but is slow to index any other. */
  private static BufferedImage image(Gif.Frame frame) {
    int width = frame.box().width();
    int height = frame.box().height();
    Palette palette = frame.canvas().palette();
    int[] samples = frame.canvas().samples(frame.patch());
    if (!palette.isIndexed()) {
      BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
      Arrays.setAll(samples, i -> Integer.rotateRight(samples[i], Byte.SIZE));
      image.setRGB(0, 0, width, height, samples, 0, width);
      return image;
    }
    byte[] triples = palette.triples();
    IndexColorModel colours =
        new IndexColorModel(
            Byte.SIZE, triples.length / 3, triples, 0, false, palette.indexOf(Png.CLEAR));
    BufferedImage image =
        new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, colours);
    image.getRaster().setPixels(0, 0, width, height, samples);
    return image;
  }

  /** The writer fills in the palette and its clear colour from the image. */
  private static IIOMetadataNode metadata(Gif.Frame frame, boolean isFirst) {
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    Box box = frame.box();
    IIOMetadataNode place = child(root, "ImageDescriptor");
    place.setAttribute("imageLeftPosition", String.valueOf(box.left()));
    place.setAttribute("imageTopPosition", String.valueOf(box.top()));
    place.setAttribute("imageWidth", String.valueOf(box.width()));
    place.setAttribute("imageHeight", String.valueOf(box.height()));
    place.setAttribute("interlaceFlag", "FALSE");
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "FALSE");
    control.setAttribute("transparentColorIndex", "0");
    control.setAttribute("delayTime", String.valueOf(frame.centiseconds()));
    if (isFirst) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(LOOP_FOR_EVER);
    }
    return root;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }
}
