package org.patchbench.benchmarks;

/** What a command's time is held against: a program that does nothing. */
public final class BareJvm {
  private BareJvm() {}

  public static void main(String[] args) {}
}
