package tenprint.machine.meg4.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import tenprint.machine.meg4.Bench;

class BlocksTest extends Bench {
  private static final int A = 0x40000;
  private static final int B = 0x50000;
  private static final int C = 0x60000;
  private final Blocks blocks = meg4.blocks();

  @Test
  void copiesMayOverlapAndCrossIntoWindows() {
    poke(Address.WAVE_WINDOW - 2, 1, 2, 3, 4);
    blocks.memcpy(Address.WAVE_WINDOW - 1, Address.WAVE_WINDOW - 2, 4);
    assertThat(memory.read(Address.WAVE_WINDOW - 2, 5)).containsExactly(1, 1, 2, 3, 4);
  }

  @Test
  void countsAreCutAtTheEndOfMemory() {
    blocks.memset(Address.LIMIT - 2, 0x1FF, 1000);
    assertThat(memory.ini(Address.LIMIT - 2)).isEqualTo(0xFFFF);
    assertThatThrownBy(() -> blocks.memcpy(A, Address.LIMIT, 1)).isInstanceOf(BadAddress.class);
    assertThatThrownBy(() -> blocks.inflate(-1, A, 1)).isInstanceOf(BadAddress.class);
  }

  @Test
  void comparisonIsUnsigned() {
    poke(A, 5, 200);
    poke(B, 5, 100);
    assertThat(blocks.memcmp(A, B, 1)).isZero();
    assertThat(blocks.memcmp(A, B, 2)).isPositive();
  }

  @Test
  void loadingAnOverlayZeroesTheRest() {
    poke(A, 1, 2);
    memory.outi(B, -1);
    assertThat(List.of(blocks.memsave(259, A, 2), blocks.memload(B, 3, 3))).containsExactly(1, 2);
    assertThat(memory.read(B, 4)).containsExactly(1, 2, 0, -1);
    assertThat(List.of(blocks.memsave(3, A, 0), blocks.memload(B, 3, 4), memory.ini(B)))
        .containsOnly(0);
  }

  @Test
  void deflatingAndInflatingGoRound() {
    blocks.memset(A, 7, 1000);
    int length = blocks.deflate(B, A, 1000);
    assertThat(length).isBetween(5, 30);
    assertThat(blocks.inflate(C, B, length)).isEqualTo(1000);
    assertThat(blocks.memcmp(A, C, 1001)).isZero();
    assertThat(List.of(blocks.inflate(Address.LIMIT - 999, B, length), blocks.inflate(C, B, 3)))
        .containsOnly(0);
  }

  @Test
  void inflatingTakesZlibAndGzipHeaders() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write(new byte[33]);
    }
    for (byte[] packed : List.of(gzip.toByteArray(), Zlib.pack(new byte[33]))) {
      memory.write(A, packed);
      assertThat(blocks.inflate(B, A, packed.length)).isEqualTo(33);
    }
  }
}
