package tenprint.jupyter.wire;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.spi.SelectorProvider;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.zeromq.ZMQ;
import tenprint.jupyter.Log;
import tenprint.jupyter.process.Threads;

/**
 * The five sockets. JeroMQ's are not thread safe, so the thread that calls {@link #serve} owns them
 * all, and the others leave what they send in a queue.
 */
public final class Transport {
  private static final Channel[] CHANNELS = Channel.values();
  private static final String LINUX_SELECTOR_PROVIDER = "sun.nio.ch.EPollSelectorProvider";
  private static final long BACK_OFF_NANOS = 10_000;
  private static final long CORK_MILLIS = 5;
  private static final long NO_TIMEOUT = 0;

  private final Map<Channel, Endpoint> endpoints = new EnumMap<>(Channel.class);
  private final Queue<Outgoing> outbox = new ConcurrentLinkedQueue<>();
  private final Selector selector = openSelector();
  private volatile boolean stopping;
  private volatile boolean corked;
  private int spuriousWakeups;

  /** A message on its way out, and what to do if its peer has not connected. */
  private record Outgoing(Channel channel, List<byte[]> frames, Runnable undelivered) {}

  public Transport() throws IOException {}

  public void send(Channel channel, List<byte[]> frames) {
    send(channel, frames, null);
  }

  public void send(Channel channel, List<byte[]> frames, Runnable undelivered) {
    outbox.add(new Outgoing(channel, frames, undelivered));
    if (!corked) {
      selector.wakeup();
    }
  }

  /**
   * Lets messages wait in the queue until {@link #uncork}, or for a few milliseconds at most. The
   * five messages of a quick cell then wake the socket thread once. Call it only on that thread.
   */
  public void cork() {
    corked = true;
  }

  public void uncork() {
    corked = false;
    selector.wakeup();
  }

  /** Makes {@link #serve} return, once it has sent what is queued. */
  public void stop() {
    stopping = true;
    selector.wakeup();
  }

  /** Binds the sockets, and hands each message that comes to a receiver that must not block. */
  public void serve(Connection connection, BiConsumer<Channel, List<byte[]>> receiver)
      throws IOException {
    ZMQ.Context context = ZMQ.context(1);
    context.setThreadFactor(Threads::restartingAfterFullHeap);
    // JeroMQ would print a stack trace, as it can for a harmless race when a socket closes.
    context.setNotificationExceptionHandler((thread, fault) -> Log.fault(fault));
    for (Channel channel : CHANNELS) {
      Endpoint endpoint = new Endpoint(context, connection, channel);
      endpoint.signal().register(selector, SelectionKey.OP_READ);
      endpoints.put(channel, endpoint);
    }
    while (!stopping) {
      try {
        turn(receiver);
      } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
        Log.fault(fault);
      }
    }
    sendAll();
    selector.close();
    endpoints.values().forEach(Endpoint::close);
    context.term();
    endpoints.values().forEach(Endpoint::closeRelay);
  }

  /**
   * One pass of the event loop. Any use of a ZeroMQ socket can reset its edge-triggered signal, so
   * this sleeps only just after finding every socket empty.
   */
  private void turn(BiConsumer<Channel, List<byte[]>> receiver) throws IOException {
    sendAll();
    boolean received = false;
    for (Channel channel : CHANNELS) {
      Endpoint endpoint = endpoints.get(channel);
      if (endpoint.hasMessage()) {
        received = true;
        receiver.accept(channel, endpoint.receive());
      }
    }
    if (received) {
      spuriousWakeups = 0;
    } else {
      sleep();
    }
  }

  /**
   * JeroMQ's signal becomes readable a moment before its command does. If this thread has preempted
   * the sender, spinning here would block both for a whole time slice, so it backs off.
   */
  private void sleep() throws IOException {
    if (spuriousWakeups > 1) {
      LockSupport.parkNanos(BACK_OFF_NANOS);
    }
    if (selector.select(corked ? CORK_MILLIS : NO_TIMEOUT) > 0) {
      spuriousWakeups++;
      selector.selectedKeys().clear();
    } else {
      spuriousWakeups = 0;
      corked = false;
    }
  }

  /**
   * Unless a provider is named, Java searches every module and the whole jar for one. That takes 10
   * ms of a launch, and then finds Linux's default.
   */
  private static Selector openSelector() throws IOException {
    if (Class.forName(Object.class.getModule(), LINUX_SELECTOR_PROVIDER) != null) {
      System.getProperties().putIfAbsent(SelectorProvider.class.getName(), LINUX_SELECTOR_PROVIDER);
    }
    return Selector.open();
  }

  private void sendAll() {
    for (Outgoing message = outbox.poll(); message != null; message = outbox.poll()) {
      Endpoint endpoint = endpoints.get(message.channel);
      if (!endpoint.send(message.frames) && message.undelivered != null) {
        message.undelivered.run();
      }
    }
  }
}
