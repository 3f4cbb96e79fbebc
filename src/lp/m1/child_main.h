// The child's side of a translation.
#pragma once

// A program that starts with this in its environment, and a socket as its input, serves requests
// on that socket and never reaches main(). Naming it is also what links that code in.
extern const char CHILD_VARIABLE[];
