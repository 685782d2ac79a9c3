/**
 * What an application's own Java code is written against. This package is jgeoclaw's whole public Java API.
 *
 * <p>Start with {@link org.jgeoclaw.hooks.Hooks}.
 */
package org.jgeoclaw.hooks;
