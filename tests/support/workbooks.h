#pragma once

#include <QByteArray>
#include <QList>

/// Small workbooks, put together from their parts.
namespace triangulum::testing {

QByteArray zipOf(const QList<std::pair<const char*, QByteArray>>& entries, bool isPacked = true);

/// Each sheet is a name and the content of its <worksheet>. Style 1 pads numbers to four digits, and style 2 is a
/// date. A sheet named Draft is hidden.
QByteArray xlsxOf(const QList<std::pair<QByteArray, QByteArray>>& sheets, const QByteArray& sharedStrings = {},
                  const QByteArray& bookSettings = {});

/// From the <table:table> elements.
QByteArray odsOf(const QByteArray& tables, const QByteArray& styles = {});

/// Little-endian fields of two bytes each.
QByteArray words(std::initializer_list<int> values);

QByteArray biffRecord(int type, const QByteArray& body);

/// The container of an xls file, around its stream of records.
QByteArray compoundFileOf(QByteArray stream);

/// An Excel 97 file of one sheet named "Flows", from the records of its globals and of that sheet.
QByteArray xlsOf(const QByteArray& globals, const QByteArray& sheet);

} // namespace triangulum::testing
