package sfp.internal.serve;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sfp.Progress;

/**
 * What one call sends to the client. Only a few replies may be unread, so a slow client holds its
 * own call back, and no other.
 */
final class Replies {
  private static final int UNREAD = 8;

  private final String number;
  private final OutputStream out;
  private final Semaphore allowed = new Semaphore(UNREAD);

  /** All calls share the stream, and lock it for each line. */
  Replies(String number, OutputStream out) {
    this.number = number;
    this.out = out;
  }

  void allowOneMore() {
    allowed.release();
  }

  /** Sends a JSON array, as soon as the client has room. */
  void rows(byte[] json) {
    send("rows", json);
  }

  /** Sends a warning, as soon as the client has room. */
  void note(String text) {
    send("note", bytes(text));
  }

  /** Sends the number of polytopes examined and the share done, unless the client has no room. */
  void progress(Progress now) {
    if (allowed.tryAcquire()) {
      Double share = now.share().isPresent() ? Double.valueOf(now.share().getAsDouble()) : null;
      write("progress", bytes(Arrays.asList(now.examined(), share)));
    }
  }

  /** Sends the last reply, which needs no room. */
  void end(String key, @Nullable Object value) {
    write(key, bytes(value));
  }

  private void send(String key, byte[] json) {
    try {
      allowed.acquire();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("stopped");
    }
    write(key, json);
  }

  private void write(String key, byte[] json) {
    byte[] head = (number + " {\"" + key + "\":").getBytes(StandardCharsets.US_ASCII);
    byte[] line = Arrays.copyOf(head, head.length + json.length + 2);
    System.arraycopy(json, 0, line, head.length, json.length);
    line[line.length - 2] = '}';
    line[line.length - 1] = '\n';
    try {
      synchronized (out) {
        out.write(line);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] bytes(@Nullable Object value) {
    return json(value).getBytes(StandardCharsets.UTF_8);
  }

  /** Spells texts, lists and maps. Numbers, booleans and polytopes spell themselves. */
  private static String json(@Nullable Object value) {
    if (value instanceof String text) {
      return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    } else if (value instanceof List<?> list) {
      return list.stream().map(Replies::json).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    return String.valueOf(value);
  }
}
