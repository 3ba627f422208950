/**
 * Finds the Eb/N0 at which a code reaches an error rate, and how sure that figure is, within a given number of frames.
 * It may use the floor package, and knows nothing of how a code was made.
 */
package org.vsldpc.design.measure;
