/** The atmosphere: a storm's track or grid, its wind and pressure as functions of time and place, and their drag on the sea. */
package org.jgeoclaw.physics.storm;
