# bzip2's own Makefile cannot build for another system.
cmake_minimum_required(VERSION 3.25)
project(bzip2 C)

set(sources blocksort bzlib compress crctable decompress huffman randtable)
list(TRANSFORM sources REPLACE "(.+)" "@source@/\\1.c")
add_library(bz2 STATIC ${sources})
install(TARGETS bz2)
install(FILES "@source@/bzlib.h" TYPE INCLUDE)
