/**
 * Routes and other questions about a mesh. {@link dev.navsmith.query.Navigator} is the way in.
 *
 * <p>A shortest route is straight except at a few {@code Corners}, the ends of {@code Gates}. A
 * {@code Sweep} finds what can be seen from a point by passing cones of rays through the gates. The
 * {@code Search} is A* over those cones and corners. A prepared navigator has swept from every
 * corner beforehand, and sweeps only from the two ends of a route.
 */
@NullMarked
package dev.navsmith.query;

import org.jspecify.annotations.NullMarked;
