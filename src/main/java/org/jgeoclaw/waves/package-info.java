/** Exact solutions of the dispersive systems, for hooks to start from and for tests to compare with. This package is public API. */
package org.jgeoclaw.waves;
