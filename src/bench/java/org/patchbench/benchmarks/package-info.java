/** The benchmarks, and the program that runs them beside their peers: see docs/performance.md. */
package org.patchbench.benchmarks;
