/** What is measured, and the contenders that do it. A new workload goes in {@code Workloads}. */
@NullMarked
package dev.amqpmapper.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
