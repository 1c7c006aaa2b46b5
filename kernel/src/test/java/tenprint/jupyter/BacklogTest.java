package tenprint.jupyter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Telling a stalled reader from a busy kernel. */
class BacklogTest {
  private final Backlog backlog = new Backlog(10_000);

  @Test
  void framesThatWereSentNeverOverflow() {
    assertThat(messages().anyMatch(backlog::overflowsWith)).isFalse();
  }

  @Test
  void framesThatAreStillHeldDo() {
    List<List<byte[]>> held = messages().toList();
    assertThat(held.stream().filter(backlog::overflowsWith)).containsExactly(held.get(4));
  }

  private static Stream<List<byte[]>> messages() {
    return Stream.generate(() -> List.of(new byte[4000])).limit(7);
  }
}
