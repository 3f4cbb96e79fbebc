// The peer in the benchmark: a job shop in the OR-Library layout, on Gecode. It answers in JSON,
// under the names that nooverlap uses.
//
//   gecode_shop FILE root HORIZON    the size of the domains at the fixpoint
//   gecode_shop FILE timed-root H    the same, with the time to post and propagate
//   gecode_shop FILE singleton H     the starts left by one pass of probing each of them
//   gecode_shop FILE bound           the least horizon at which propagation does not fail
//   gecode_shop FILE solve           the least makespan, proved
#include <chrono>
#include <fstream>
#include <gecode/int.hh>
#include <gecode/minimodel.hh>
#include <gecode/search.hh>
#include <iostream>
#include <memory>
#include <numeric>
#include <string>
#include <vector>

using namespace Gecode;

struct Operations {
    int jobs = 0, machines = 0;
    std::vector<int> machine, duration;

    explicit Operations(const char *path) {
        std::ifstream file(path);
        file >> jobs >> machines;
        machine.resize(jobs * machines);
        duration.resize(jobs * machines);
        for (size_t k = 0; k < machine.size(); k++)
            file >> machine[k] >> duration[k];
    }

    int total() const {
        return std::accumulate(duration.begin(), duration.end(), 0);
    }
};

struct Shop : IntMinimizeSpace {
    IntVarArray start;
    IntVar makespan;

    Shop(const Operations &shop, int horizon, bool searching)
        : start(*this, shop.jobs * shop.machines, 0, horizon), makespan(*this, 0, horizon) {
        for (int k = 0; k < start.size(); k++) {
            const IntVar next = (k + 1) % shop.machines ? start[k + 1] : makespan;
            rel(*this, start[k] + shop.duration[k] <= next, IPL_BND);
        }
        BoolVarArgs orders;
        for (int machine = 0; machine < shop.machines; machine++)
            post_machine(shop, machine, searching ? &orders : nullptr);
        if (!searching)
            return;
        branch(*this, orders, BOOL_VAR_AFC_MAX(0.99), BOOL_VAL_RND(Rnd(1)));
        assign(*this, makespan, INT_ASSIGN_MIN());
        assign(*this, start, INT_ASSIGN_MIN());
    }

    Shop(Shop &other) : IntMinimizeSpace(other) {
        start.update(*this, other.start);
        makespan.update(*this, other.makespan);
    }

    // A search also gets a variable for the order of each pair.
    void post_machine(const Operations &shop, int machine, BoolVarArgs *orders) {
        IntVarArgs starts;
        IntArgs p;
        for (int k = 0; k < start.size(); k++) {
            if (shop.machine[k] == machine && shop.duration[k]) {
                starts << start[k];
                p << shop.duration[k];
            }
        }
        unary(*this, starts, p, IPL_ADVANCED);
        for (int i = 0; orders && i < starts.size(); i++) {
            for (int j = 0; j < i; j++) {
                BoolVar before(*this, 0, 1);
                order(*this, starts[i], p[i], starts[j], p[j], before);
                *orders << before;
            }
        }
    }

    Space *copy() override {
        return new Shop(*this);
    }

    IntVar cost() const override {
        return makespan;
    }
};

static long size_at_root(const Operations &operations, int horizon) {
    Shop shop(operations, horizon, false);
    long size = 0;
    if (shop.status() != SS_FAILED)
        for (IntVar start : shop.start)
            size += start.width();
    return size;
}

static void time_root(const Operations &operations, int horizon) {
    const auto began = std::chrono::steady_clock::now();
    const long size = size_at_root(operations, horizon);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - began;
    std::cout << "{\"dr\": " << size << ", \"work_seconds\": " << taken.count() << "}\n";
}

static bool survives(Shop &shop, int task, int first, int last) {
    const std::unique_ptr<Shop> probe(static_cast<Shop *>(shop.clone()));
    dom(*probe, probe->start[task], first, last);
    return probe->status() != SS_FAILED;
}

// What fails as a range fails start by start, so the two ends are found by halving.
static bool find_survivor(Shop &shop, int task, int first, int last, bool lowest, int &found) {
    if (!survives(shop, task, first, last))
        return false;
    const int middle = first + (last - first) / 2;
    found = first;
    if (first == last)
        return true;
    if (lowest)
        return find_survivor(shop, task, first, middle, true, found) ||
               find_survivor(shop, task, middle + 1, last, true, found);
    return find_survivor(shop, task, middle + 1, last, false, found) ||
           find_survivor(shop, task, first, middle, false, found);
}

static long size_after_probing(const Operations &operations, int horizon) {
    Shop shop(operations, horizon, false);
    long size = 0;
    for (int task = 0; shop.status() != SS_FAILED && task < shop.start.size(); task++) {
        int first = 0, last = 0;
        if (!find_survivor(shop, task, shop.start[task].min(), shop.start[task].max(), true, first))
            return 0;
        find_survivor(shop, task, first, shop.start[task].max(), false, last);
        for (int t = first; t <= last; t++)
            size += shop.start[task].in(t) && survives(shop, task, t, t);
    }
    return size;
}

static int destructive_bound(const Operations &operations) {
    int low = 1, high = operations.total();
    while (low < high) {
        const int middle = (low + high) / 2;
        if (Shop(operations, middle, false).status() == SS_FAILED)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static int least_makespan(const Operations &operations) {
    Search::Options options;
    options.cutoff = Search::Cutoff::geometric(100, 1.3);
    options.nogoods_limit = 128;
    Shop root(operations, operations.total(), true);
    RBS<Shop, BAB> engine(&root, options);
    int best = 0;
    while (Shop *found = engine.next()) {
        best = found->makespan.val();
        delete found;
    }
    return best;
}

int main(int argc, char **argv) {
    const std::string mode = argc > 2 ? argv[2] : "";
    if (mode == "root" && argc == 4) {
        std::cout << "{\"dr\": " << size_at_root(Operations(argv[1]), std::stoi(argv[3])) << "}\n";
    } else if (mode == "timed-root" && argc == 4) {
        time_root(Operations(argv[1]), std::stoi(argv[3]));
    } else if (mode == "singleton" && argc == 4) {
        std::cout << "{\"dr\": " << size_after_probing(Operations(argv[1]), std::stoi(argv[3]))
                  << "}\n";
    } else if (mode == "bound") {
        std::cout << "{\"bound\": " << destructive_bound(Operations(argv[1])) << "}\n";
    } else if (mode == "solve") {
        std::cout << "{\"makespan\": " << least_makespan(Operations(argv[1])) << "}\n";
    } else {
        std::cerr
            << "usage: gecode_shop FILE [timed-]root HORIZON | singleton HORIZON | bound | solve\n";
        return 2;
    }
}
