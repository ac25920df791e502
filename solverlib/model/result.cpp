#include "solverlib/model/result.h"

namespace triangulum {

std::string_view statusId(Status status)
{
    switch (status) {
    case Status::Optimal:
        return "optimal";
    case Status::Finished:
        return "finished";
    case Status::TimeLimit:
        return "time-limit";
    case Status::IterationLimit:
        return "iteration-limit";
    case Status::Stopped:
        return "stopped";
    }
    return {};
}

} // namespace triangulum
