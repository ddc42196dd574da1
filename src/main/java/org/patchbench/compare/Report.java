package org.patchbench.compare;

import java.util.Set;
import java.util.SortedMap;
import org.patchbench.model.Document;

/**
 * The comparison of a document.
 *
 * @param driverQuirks what the driver was found to do, whether or not this document shows it
 * @param shapes by the shape's number; hidden shapes are absent
 */
public record Report(
    Driver.Info driver,
    Set<Quirk> driverQuirks,
    Document document,
    SortedMap<Integer, ShapeResult> shapes,
    Outcome total) {}
