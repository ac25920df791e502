#include "app/import/reading.h"

#include "app/table/user_error.h"

namespace triangulum {

Reading Reading::with(ImportOptions newOptions, const JobControl& control) const
{
    Reading next{.path = path, .options = std::move(newOptions)};
    try {
        next.workbook = workbook && next.options.format == options.format
                            ? workbook
                            : std::make_shared<const Workbook>(readWorkbook(path, next.options.format, control));
        next.tables = findTables(*next.workbook, next.options, control);
    } catch (const UserError& error) {
        next.fault = error.message();
    }
    return next;
}

} // namespace triangulum
