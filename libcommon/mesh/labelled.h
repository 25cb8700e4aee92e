/* Nodes that carry labels which the programs that own the format ignore: Nemoh and HAMS go by row.
 */
#ifndef SW_MESH_LABELLED_H
#define SW_MESH_LABELLED_H

#include "base/number.h"
#include "mesh/reader.h"

void sw_labelled_add(sw_mesh_file *file, sw_numbers *labels, const double row[4]);

/* Follows the nodes, and frees the labels. If the panels name a node past the last row, the file
 * came from a program that does go by label, and the nodes are put in that order. */
bool sw_labelled_finish(sw_scanner *scanner, sw_mesh_file *file, sw_numbers *labels,
                        double highest_used);

#endif
