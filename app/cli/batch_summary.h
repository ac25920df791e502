#pragma once

#include "app/export/sheet.h"

#include <QJsonObject>

#include <vector>

namespace triangulum {

/// One line of the summary: a table, or a file that could not be read.
struct BatchLine {
    QString file;
    QString id;
    QString name;
    QString headline;
    QJsonObject result;
    QString fault;
    QString status;      ///< For the summary.
    QStringList sources; ///< The file that the table was first read from, which is another for a study.
};

Sheet summaryOf(const std::vector<BatchLine>& lines);
void printSummary(const std::vector<BatchLine>& lines, bool isJson);

} // namespace triangulum
