/** Exact solutions of the dispersive systems, for hooks to start from. This package is public API. */
package org.jgeoclaw.waves;
