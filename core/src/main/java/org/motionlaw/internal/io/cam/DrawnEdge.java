package org.motionlaw.internal.io.cam;

import java.util.List;
import org.motionlaw.internal.util.Vec;

/**
 * A line of a cam's file as a polyline, for a preview.
 *
 * @param cut whether it is an edge of the part, and not a line of construction
 */
public record DrawnEdge(List<Vec> points, boolean cut) {}
