#include "frame.h"
#include "system/heap.h"

int main(int argc, char **argv) {
    cli_tune_heap();
    return cli_main(argc, argv);
}
