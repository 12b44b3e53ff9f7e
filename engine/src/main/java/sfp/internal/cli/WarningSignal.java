package sfp.internal.cli;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** SIGUSR1, by which batch systems warn of a time limit. Left alone, it kills the JVM outright. */
final class WarningSignal {
  private WarningSignal() {}

  /**
   * Makes it end the JVM as SIGTERM does, with the shutdown hooks. The JDK's only means is {@code
   * sun.misc.Signal}, which not every runtime has, hence the reflection.
   */
  static void exitInOrder() {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Object signal = signalType.getConstructor(String.class).newInstance("USR1");
      int status = 128 + (Integer) signalType.getMethod("getNumber").invoke(signal);
      MethodHandle exit =
          MethodHandles.lookup()
              .findStatic(System.class, "exit", MethodType.methodType(void.class, int.class));
      MethodHandle handler =
          MethodHandles.dropArguments(
              MethodHandles.insertArguments(exit, 0, status), 0, signalType);
      signalType
          .getMethod("handle", signalType, handlerType)
          .invoke(null, signal, MethodHandleProxies.asInterfaceInstance(handlerType, handler));
    } catch (ReflectiveOperationException ignored) {
      // This platform has no such signal, or this runtime cannot catch it.
    }
  }
}
