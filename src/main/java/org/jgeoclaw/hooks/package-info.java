/**
 * What an application's own Java code is written against. With {@code org.jgeoclaw.waves} and {@code org.jgeoclaw.api},
 * it is the whole public Java API.
 *
 * <p>Start with {@link org.jgeoclaw.hooks.Hooks}.
 */
package org.jgeoclaw.hooks;
