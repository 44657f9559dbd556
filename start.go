package main

import _ "diq/internal/memory/huge/start" // huge pages from the first allocations on
