/** Builds a scenario, runs it and observes it, from a Java program. These types keep working in later releases. */
package org.jgeoclaw.api;
