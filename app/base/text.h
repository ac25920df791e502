#pragma once

#include <QCoreApplication>
#include <QLocale>

namespace triangulum {

inline QString toQString(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// Gives code outside a QObject its tr(): write Text::tr("...").
class Text
{
    Q_DECLARE_TR_FUNCTIONS(Text)

public:
    /// The translation of a text that solverlib marked with SOLVER_TEXT.
    static QString ofSolver(const char* text);

    /// The user's, or English for a file; see InEnglish.
    static QLocale locale();

    /// In the user's locale, with group separators and up to 15 significant digits.
    static QString number(double value, int digits = 15);

    static QString percent(double share, int decimals = 1);

    /// Two significant digits, rounded up, so that "at most" stays true.
    static QString percentAtMost(double share);

    static QString seconds(double value);

    /// The shortest text that reads back as the same number, whatever the locale.
    static QString exact(double value);

    /// With spaces for control characters, which would break a line, a terminal or XML.
    static QString printable(QString text);

    /// In letters, of which an East Asian character takes two.
    static qsizetype widthOf(const QString& text);

    /// The first few items, and how many more there are.
    static QString someOf(const QStringList& items);

    /// A piece of the user's file, shortened and in quotation marks.
    static QString quoted(const QString& text);
};

} // namespace triangulum
