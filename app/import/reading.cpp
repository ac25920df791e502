#include "app/import/reading.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

#include <QFileInfo>

namespace triangulum {

QString Reading::title() const
{
    return path.isEmpty() ? Text::tr("Pasted cells") : QFileInfo(path).fileName();
}

Reading Reading::with(ImportOptions newOptions, const JobControl& control) const
{
    Reading next{.path = path, .pasted = pasted, .options = std::move(newOptions)};
    const JobControl first = control.part(0, shareOfCells);
    try {
        next.workbook =
            workbook && next.options.format == options.format
                ? workbook
                : std::make_shared<const Workbook>(path.isEmpty() ? parseWorkbook(pasted, next.options.format, first)
                                                                  : readWorkbook(path, next.options.format, first));
        Contents contents = findContents(*next.workbook, next.options, control.part(shareOfCells, 1));
        next.fault = contents.tables.empty() ? contents.noTableFault() : QString();
        next.tables = std::move(contents.tables);
        next.rectangles = std::move(contents.rectangles);
    } catch (const UserError& error) {
        next.fault = error.message();
    }
    return next;
}

} // namespace triangulum
