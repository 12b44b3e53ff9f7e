package sfp.internal.serve;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import sfp.SfpException;

/**
 * Serves any number of calls at once over standard input and output, until its input ends. It ships
 * with its one client, so the protocol has no version and may change.
 *
 * <p>Each line starts with the number of a call and a space. The client goes on with a {@link
 * Request}, which starts the call, with {@code more} when it has taken a reply, or with {@code
 * stop}. The server goes on with a JSON object of one key: any number of {@code rows}, {@code
 * progress} and {@code note}, and last a {@code result} or an {@code error}.
 */
public final class Server {
  private final OutputStream out;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, Running> calls = new ConcurrentHashMap<>();

  private record Running(Replies replies, Future<?> task) {}

  private Server(OutputStream out) {
    this.out = out;
  }

  /** Serves until the client closes the pipe or dies, and then drops whatever is under way. */
  public static void main(String[] args) {
    System.setOut(System.err);
    Server server = new Server(new FileOutputStream(FileDescriptor.out));
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        int space = line.indexOf(' ');
        server.take(line.substring(0, space), line.substring(space + 1));
      }
    } catch (IOException | RuntimeException | Error e) {
      System.err.println(explain(e));
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private void take(String number, String message) {
    Running running = calls.get(number);
    if (message.startsWith("{")) {
      Replies replies = new Replies(number, out);
      FutureTask<?> task = new FutureTask<>(() -> answer(number, message, replies), null);
      calls.put(number, new Running(replies, task));
      threads.execute(task);
    } else if (running != null && message.equals("more")) {
      running.replies().allowOneMore();
    } else if (running != null) {
      calls.remove(number);
      running.task().cancel(true);
    }
  }

  private void answer(String number, String request, Replies replies) {
    try {
      replies.end("result", Calls.answer(Request.parse(request), replies));
    } catch (IOException | RuntimeException | Error e) {
      replies.end("error", explain(e));
    } finally {
      calls.remove(number);
    }
  }

  private static String explain(Throwable failure) {
    if (Boolean.getBoolean("sfp.trace")) {
      failure.printStackTrace();
    }
    if (failure instanceof UncheckedIOException && failure.getCause() != null) {
      return explain(failure.getCause());
    } else if (failure instanceof OutOfMemoryError) {
      return "Java is out of memory in a heap of %s MB; allow more with -Xmx in JAVA_OPTS"
          .formatted(Runtime.getRuntime().maxMemory() >> 20);
    }
    boolean forUsers =
        failure instanceof SfpException
            || failure instanceof IOException
            || failure instanceof IllegalArgumentException;
    // The readers' hints name the command's option.
    return forUsers
        ? String.valueOf(failure.getMessage()).replaceAll("--from ([a-z0-9]+)", "format='$1'")
        : "internal error: " + failure;
  }
}
