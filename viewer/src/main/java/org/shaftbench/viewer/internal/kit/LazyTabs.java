package org.shaftbench.viewer.internal.kit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;

/** Tabs of which only the one in front is kept up to date; the others catch up when chosen. */
@SuppressWarnings("serial")
public final class LazyTabs extends JTabbedPane {
  private final List<Page> pages = new ArrayList<>();
  private final Set<Page> outdated = new HashSet<>();

  private record Page(String title, JComponent content, Runnable update) {}

  /** Takes the name by which it is found. */
  public LazyTabs(String name) {
    setName(name);
    setOpaque(true);
    setTabLayoutPolicy(SCROLL_TAB_LAYOUT);
    addChangeListener(event -> catchUp());
  }

  /** Adds a tab at the end, with the work that brings it up to date. */
  public void addPage(String title, JComponent content, Runnable update) {
    pages.add(new Page(title, content, update));
    addTab(title, content);
  }

  /** Takes a tab away, or puts it back in its place. */
  public void offer(JComponent content, boolean offered) {
    int index = indexOfComponent(content);
    if (!offered && index >= 0) {
      removeTabAt(index);
    } else if (offered && index < 0) {
      int place = 0;
      for (Page page : pages) {
        if (page.content.equals(content)) {
          outdated.add(page);
          insertTab(page.title, null, content, null, place);
        }
        place += indexOfComponent(page.content) < 0 ? 0 : 1;
      }
    }
  }

  /** Whether this is the tab in front. */
  public boolean inFront(JComponent content) {
    return content.equals(getSelectedComponent());
  }

  /** Says that what all tabs show has changed. */
  public void outdateAll() {
    outdated.addAll(pages);
    catchUp();
  }

  /** Says that what one tab shows has changed. */
  public void outdate(JComponent content) {
    pages.stream().filter(page -> page.content.equals(content)).forEach(outdated::add);
    catchUp();
  }

  private void catchUp() {
    for (Page page : pages) {
      if (inFront(page.content) && outdated.remove(page)) {
        page.update.run();
      }
    }
  }
}
