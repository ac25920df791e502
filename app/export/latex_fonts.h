#pragma once

#include <QByteArray>
#include <QStringList>

#include <functional>
#include <set>

namespace triangulum {

/// What LaTeX needs to print the letters of some labels.
class LatexFonts
{
public:
    explicit LatexFonts(const QStringList& labels);

    /// Otherwise pdfLaTeX has every letter.
    bool needXeLatex() const { return m_needXeLatex; }

    /// For a document of its own.
    QByteArray preamble() const;
    /// Of the commands that withScripts() writes. They also work within another document.
    QByteArray definitions() const;
    /// For the user: the engine, and each script with the font that it needs.
    QStringList remarks() const;

    /// The label, escaped piece by piece, with each stretch of a script that needs a font of its own in its command.
    static QString withScripts(const QString& label, const std::function<QString(const QString&)>& escape);

private:
    bool m_needXeLatex = false;
    std::set<int> m_scripts; ///< Places in the list of scripts.
    bool m_hasUnknownScript = false;
};

} // namespace triangulum
