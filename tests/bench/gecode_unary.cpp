// Gecode's `unary` as a program for `nooverlap check-propagator`: see docs/propagator.md.
//
//   gecode_unary [basic] [advanced] [bounds] [instants]
//
// The first three words add up to the propagation level. Tasks of no duration are left out of the
// constraint, as nooverlap defines it, unless "instants" is given.
#include <gecode/int.hh>
#include <iostream>
#include <map>
#include <string>

using namespace Gecode;

struct Machine : Space {
    IntVarArgs start;
    IntArgs p;

    // There is no search, so nothing is ever copied.
    Space *copy() override {
        return nullptr;
    }
};

static void answer(int n, IntPropLevel level, bool instants) {
    Machine machine;
    IntVarArgs posted_start;
    IntArgs posted_p;
    for (int est = 0, lct = 0, p = 0; n-- && std::cin >> est >> lct >> p;) {
        const IntVar start(machine, est, lct - p);
        machine.start << start;
        machine.p << p;
        if (p || instants) {
            posted_start << start;
            posted_p << p;
        }
    }
    unary(machine, posted_start, posted_p, level);
    if (machine.status() == SS_FAILED)
        std::cout << "fail";
    else
        for (int i = 0; i < machine.start.size(); i++)
            std::cout << (i ? " " : "") << machine.start[i].min() << ' '
                      << machine.start[i].max() + machine.p[i];
    std::cout << std::endl;
}

int main(int argc, char **argv) {
    const std::map<std::string, int> flags = {
        {"basic", IPL_BASIC}, {"advanced", IPL_ADVANCED}, {"bounds", IPL_BND}, {"instants", 0}};
    int level = IPL_DEF;
    bool instants = false;
    for (int k = 1; k < argc; k++) {
        const auto flag = flags.find(argv[k]);
        if (flag == flags.end()) {
            std::cerr << "usage: gecode_unary [basic] [advanced] [bounds] [instants]\n";
            return 2;
        }
        level |= flag->second;
        instants |= flag->first == "instants";
    }
    for (int n = 0; std::cin >> n;)
        answer(n, static_cast<IntPropLevel>(level), instants);
}
