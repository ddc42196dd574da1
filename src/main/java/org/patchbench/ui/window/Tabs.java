package org.patchbench.ui.window;

import java.awt.BorderLayout;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;
import org.patchbench.ui.kit.Form;
import org.patchbench.ui.kit.Text;

/** A tabbed panel whose pages are built when first shown, and refreshed only while they show. */
@SuppressWarnings("serial")
public final class Tabs extends JTabbedPane {
  /** A tab's content, and how to bring it up to date with the document. */
  public record Page(JComponent component, Runnable refresh) {
    public static Page of(Form form) {
      return new Page(scrolling(form), form::refresh);
    }
  }

  private static final class Tab extends JPanel {
    final int rank;
    final Supplier<Page> builder;
    @Nullable Page page;

    Tab(int rank, Supplier<Page> builder) {
      super(new BorderLayout());
      this.rank = rank;
      this.builder = builder;
    }
  }

  Tabs(String key) {
    setName(key);
    setOpaque(true);
    getAccessibleContext().setAccessibleName(Text.of(key));
    setTabLayoutPolicy(SCROLL_TAB_LAYOUT);
    addChangeListener(event -> refresh());
    addHierarchyListener(event -> refresh());
  }

  /** Wraps content in a scroll pane without a border. */
  public static JScrollPane scrolling(JComponent content) {
    JScrollPane pane = new JScrollPane(content);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /** Adds a tab titled by the key. Tabs stand in the order of their ranks. */
  public void add(int rank, String key, Supplier<Page> builder) {
    int index = 0;
    while (index < getTabCount() && ((Tab) getComponentAt(index)).rank < rank) {
      index++;
    }
    Tab tab = new Tab(rank, builder);
    tab.setName(key);
    insertTab(Text.of(key), null, tab, Text.find(key + ".tip").orElse(null), index);
    setSelectedIndex(0);
  }

  public void open(String key) {
    setVisible(true);
    setSelectedIndex(indexOfTab(Text.of(key)));
  }

  /** Whether the user can see that tab now. */
  public boolean isOpen(String key) {
    return isShowing() && key.equals(getSelectedComponent().getName());
  }

  /** Brings the page that shows up to date. The window does this after every change. */
  public void refresh() {
    if (isShowing() && getSelectedComponent() instanceof Tab tab) {
      Page page = tab.page;
      if (page == null) {
        page = tab.builder.get();
        tab.page = page;
        tab.add(page.component());
        tab.revalidate();
      }
      page.refresh().run();
    }
  }
}
