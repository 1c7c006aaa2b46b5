package tenprint.machine.meg4.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tenprint.machine.meg4.Bench;

class HeapTest extends Bench {
  private static final int ALL = Address.STRING_BUFFER - Address.USER - 12;
  private final Heap heap = meg4.heap();

  @Test
  void blocksAreZeroedAndFreedOnce() {
    int block = heap.malloc(4);
    memory.outi(block, -1);
    assertThat(List.of(heap.free(block + 1), heap.free(block), heap.free(block)))
        .containsExactly(0, 1, 0);
    assertThat(heap.malloc(4)).isEqualTo(block);
    assertThat(memory.ini(block)).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, ALL + 1})
  void thereIsNoBlockOfABadSize(int size) {
    assertThat(heap.malloc(size)).isZero();
  }

  @Test
  void laterGlobalsGoRoundBlocksAndCannotBeFreed() {
    int block = heap.malloc(10);
    int global = heap.reserve(4);
    assertThat(global).isEqualTo(block + 10);
    assertThat(heap.free(global)).isZero();
    heap.release(global, 4);
    assertThat(heap.malloc(ALL - 10)).isEqualTo(global);
  }

  @Test
  void resizingKeepsTheContents() {
    int block = heap.realloc(0, 2);
    heap.malloc(1);
    memory.outw(block, 0x1234);
    assertThat(heap.realloc(block, ALL)).isZero();
    int moved = heap.realloc(block, 100);
    assertThat(memory.ini(moved)).isEqualTo(0x1234);
    assertThat(List.of(heap.free(block), heap.realloc(moved, 0), heap.free(moved))).containsOnly(0);
  }

  @Test
  void freedRoomJoinsUpInAnyOrder() {
    Random random = new Random(1);
    List<Integer> blocks = new ArrayList<>();
    random.ints(200, 1, 999).forEach(size -> blocks.add(heap.malloc(size)));
    while (!blocks.isEmpty()) {
      heap.free(blocks.remove(random.nextInt(blocks.size())));
    }
    assertThat(heap.malloc(ALL)).isPositive();
  }
}
