package org.patchbench.ui;

import java.awt.Component;
import java.awt.Container;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.patchbench.edit.Selection;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Projection;
import org.patchbench.io.Loaded;
import org.patchbench.model.Document;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Menu;
import org.patchbench.ui.window.Settings;
import org.patchbench.ui.window.Tabs;
import org.patchbench.ui.window.Workbench;

/**
 * Works a real editor window with real mouse and key events. Register it as an extension: it closes
 * the window after each test, and fails the test if any thread threw meanwhile.
 */
public final class User implements AfterEachCallback {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(40);

  private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
  private Robot robot;
  private Workbench bench;

  /** Opens a window whose settings live in {@code home}. */
  public Workbench open(Path home, Document document) {
    return open(home, document, null);
  }

  public Workbench open(Path home, Document document, Path file) {
    // The platform's dialogs are not Swing components, so tests could not find their parts.
    System.setProperty("flatlaf.useSystemFileChooser", "false");
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
    Settings settings = new Settings(home);
    if (settings.get("window.width").isEmpty()) {
      settings.putAll(Map.of("window.width", 1280, "window.height", 720));
    }
    robot = ask(Robot::new);
    robot.mouseMove(0, 0);
    bench = ask(() -> Editor.open(settings, new Loaded(document, List.of()), file));
    until(
        "the first picture",
        () -> bench.viewport().counts().isPresent() && bench.viewport().isFocusOwner());
    settle();
    return bench;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (bench != null) {
      act(bench::dispose);
      act(() -> Stream.of(Window.getWindows()).forEach(Window::dispose));
      bench = null;
    }
    Thread.setDefaultUncaughtExceptionHandler(null);
    failIfThrown();
  }

  public void failIfThrown() {
    if (!uncaught.isEmpty()) {
      throw new AssertionError("a thread threw", uncaught.get(0));
    }
  }

  /** Reads something on the event thread. */
  public <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  /** Sets something up on the event thread. */
  public void act(Runnable action) {
    ask(Executors.callable(action));
  }

  /** Waits for a condition, which is asked on the event thread. */
  public void until(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!ask(condition::getAsBoolean)) {
      if (System.nanoTime() > deadline || !uncaught.isEmpty()) {
        throw new AssertionError(
            "gave up waiting for " + what, uncaught.isEmpty() ? null : uncaught.get(0));
      }
      robot.delay(15);
    }
  }

  /** Waits until the events sent so far are handled and the camera has come to rest. */
  public void settle() {
    robot.waitForIdle();
    until(
        "the camera",
        () -> bench.viewport().view().camera().equals(bench.viewport().view().destination()));
  }

  public Document document() {
    return ask(() -> bench.workspace().document());
  }

  public Selection selection() {
    return ask(() -> bench.workspace().selection());
  }

  /** The showing component of that name and type, in any window; waits for it to appear. */
  public <T extends Component> T find(Class<T> type, String name) {
    return find(type, name, component -> name.equals(component.getName()));
  }

  public <T extends Component> T find(Class<T> type, String what, Predicate<T> matches) {
    Supplier<Optional<T>> search =
        () ->
            Stream.of(Window.getWindows())
                .flatMap(User::descendants)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(Component::isShowing)
                .filter(matches)
                .findFirst();
    until(what + " to show", () -> search.get().isPresent());
    return ask(search::get).orElseThrow();
  }

  public static Stream<Component> descendants(Component root) {
    Stream<Component> children =
        root instanceof Container container ? Stream.of(container.getComponents()) : Stream.empty();
    return Stream.concat(Stream.of(root), children.flatMap(User::descendants));
  }

  /** Where a model point appears in one of the viewport's panes. */
  public Point spot(int pane, Vec3 position) {
    Projection.Spot spot =
        ask(() -> bench.viewport().panes().get(pane).projection().project(position));
    return new Point((int) Math.round(spot.x()), (int) Math.round(spot.y()));
  }

  public Point spot(int pane, PointRef point) {
    return spot(pane, document().point(point).position());
  }

  /** Moves the mouse to a place in the viewport. */
  public void moveTo(Point place) {
    moveTo(bench.viewport(), place);
  }

  public void moveTo(Component component, Point place) {
    Point origin = ask(component::getLocationOnScreen);
    robot.mouseMove(origin.x + place.x, origin.y + place.y);
    robot.waitForIdle();
  }

  public void press(int button) {
    robot.mousePress(InputEvent.getMaskForButton(button));
    robot.waitForIdle();
  }

  public void release(int button) {
    robot.mouseRelease(InputEvent.getMaskForButton(button));
    settle();
  }

  public void click(Point place) {
    click(bench.viewport(), place);
  }

  public void click(Component component, Point place) {
    moveTo(component, place);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    release(MouseEvent.BUTTON1);
  }

  public void click(Component component) {
    if (component instanceof JComponent scrolled) {
      act(() -> scrolled.scrollRectToVisible(new Rectangle(scrolled.getSize())));
    }
    click(component, ask(() -> new Point(component.getWidth() / 2, component.getHeight() / 2)));
  }

  /** Clicks the control of that name; a command's button is named by its key. */
  public void click(String name) {
    click(find(Component.class, name));
  }

  public void drag(int button, Point from, Point to) {
    moveTo(from);
    press(button);
    moveTo(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
    moveTo(to);
    release(button);
  }

  public void drag(Point from, Point to) {
    drag(MouseEvent.BUTTON1, from, to);
  }

  public void wheel(int notches) {
    robot.mouseWheel(notches);
    settle();
  }

  /** Opens a menu and clicks through items, each named by its key. */
  public void menu(Menu menu, String... keys) {
    click(Text.key("window.menu", menu));
    for (String key : keys) {
      click(find(JMenuItem.class, key));
    }
  }

  public void tab(Tabs tabs, String key) {
    Rectangle bounds = ask(() -> tabs.getBoundsAt(tabs.indexOfTab(Text.of(key))));
    click(tabs, new Point((int) bounds.getCenterX(), (int) bounds.getCenterY()));
  }

  /** Opens a drop-down list and clicks the entry with that text. */
  public void choose(String name, String entry) {
    JComboBox<?> box = find(JComboBox.class, name);
    click(box);
    JList<?> list =
        find(JList.class, "the list of " + name, shown -> box.getModel().equals(shown.getModel()));
    int index =
        ask(
            () ->
                IntStream.range(0, box.getItemCount())
                    .filter(n -> box.getItemAt(n).equals(entry))
                    .findFirst()
                    .orElseThrow());
    click(list, ask(() -> new Point(10, (int) list.getCellBounds(index, index).getCenterY())));
  }

  public void holding(int key, Runnable action) {
    robot.keyPress(key);
    try {
      action.run();
    } finally {
      robot.keyRelease(key);
    }
    settle();
  }

  /** Presses the keys in order, then lets go of them all. */
  public void keys(int... codes) {
    tap(codes);
    settle();
  }

  private void tap(int... codes) {
    IntStream.of(codes).forEach(robot::keyPress);
    IntStream.range(0, codes.length).forEach(n -> robot.keyRelease(codes[codes.length - 1 - n]));
  }

  /** Types ASCII text on a US keyboard. */
  public void type(String text) {
    String shifted = "_<>:*+\"";
    text.chars()
        .forEach(
            c -> {
              int code =
                  KeyEvent.getExtendedKeyCodeForChar(
                      shifted.indexOf(c) < 0 ? c : "-,.;8='".charAt(shifted.indexOf(c)));
              tap(
                  Character.isUpperCase(c) || shifted.indexOf(c) >= 0
                      ? new int[] {KeyEvent.VK_SHIFT, code}
                      : new int[] {code});
            });
    settle();
  }

  /** Replaces a field's text and presses Enter. */
  public void enter(String name, String text) {
    enter(find(Component.class, name), text);
  }

  private void enter(Component field, String text) {
    click(field);
    until("the focus", () -> descendants(field).anyMatch(Component::isFocusOwner));
    keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    type(text + "\n");
  }

  /** Types a path into the file dialog that is opening. */
  public void chooseFile(Path file) {
    JFileChooser chooser = find(JFileChooser.class, "a file dialog", any -> true);
    until("the dialog's focus", () -> SwingUtilities.getWindowAncestor(chooser).isFocused());
    enter(
        find(
            JTextField.class,
            "its name field",
            field -> SwingUtilities.isDescendingFrom(field, chooser)),
        file.toString());
    until("the dialog to close", () -> !chooser.isShowing());
  }

  /** What the screen shows of a part of a component, in device pixels. */
  public BufferedImage see(Component component, Rectangle part) {
    settle();
    Point origin = ask(component::getLocationOnScreen);
    Rectangle area = new Rectangle(origin.x + part.x, origin.y + part.y, part.width, part.height);
    List<Image> sizes = robot.createMultiResolutionScreenCapture(area).getResolutionVariants();
    return (BufferedImage) sizes.get(sizes.size() - 1);
  }

  public BufferedImage seePane(int pane) {
    return see(bench.viewport(), ask(() -> bench.viewport().panes().get(pane).visible()));
  }
}
