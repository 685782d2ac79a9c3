/**
 * Reads what a run has written, whether jgeoclaw or the Fortran wrote it. Start from {@link
 * org.jgeoclaw.io.results.Results}. Values are streamed, so no file has to fit in memory.
 */
package org.jgeoclaw.io.results;
