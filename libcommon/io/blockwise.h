/* Moving a rank's block of a field between a case file and memory. Both calls are collective. */
#ifndef SW_IO_BLOCKWISE_H
#define SW_IO_BLOCKWISE_H

#include "grid/block.h"
#include "io/writer.h"

/* A face between two blocks belongs to the one above it. */
sw_box sw_block_owned(const sw_block *block, sw_field field);

/* Reads the cells or faces that the block owns; the ghosts are left to the halo exchange. Unless
 * `edited` is NULL it tells whether the field has changed since we wrote it. */
bool sw_block_read(const sw_block *block, const sw_case *file, sw_field field, sw_real *values,
                   bool *edited);

/* Layers of the file above the block's grid, which a lid cuts short, get zero. */
void sw_block_write(const sw_block *block, sw_writer *writer, sw_field field,
                    const sw_real *values);

double sw_block_checksum(const sw_block *block, sw_field field, const sw_real *values);

#endif
