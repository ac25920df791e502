#include "app/window/preparing/preparation_form.h"

#include "app/prepare/partners.h"
#include "app/prepare/preparation.h"
#include "app/table/regions.h"
#include "app/window/opening/example.h"
#include "app/window/preparing/grouping_dialog.h"
#include "app/window/widgets/messages.h"
#include "app/window/widgets/open_dialog.h"

#include <QFileInfo>
#include <QSignalBlocker>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString wordOf(const QComboBox* choice)
{
    return choice->currentData().toString();
}

QString fileButtonText(const QString& path, const QString& invitation)
{
    return path.isEmpty() ? invitation : QFileInfo(path).fileName().replace(u'&', u"&&"_s);
}

} // namespace

PreparationForm::PreparationForm(std::vector<TableSource> partners)
    : m_partners(std::move(partners)), m_rows(new QFormLayout(this))
{
    m_rows->setContentsMargins({});
    addSupplyRows();
    m_sign = addChoice("sign", tr("A&nother table"),
                       {{"", tr("None")}, {"plus", tr("Add its flows")}, {"minus", tr("Subtract its flows")}});
    m_operand = addChoice("operand", {});
    m_operand->setAccessibleName(tr("The other table"));
    addRegionRows();
    addGroupRows();
    addSectorRows();
}

QComboBox* PreparationForm::addChoice(const char* name, const QString& label,
                                      const QList<std::pair<const char*, QString>>& items)
{
    auto* choice = new WordedChoice(name, QString(label).remove(u'&'), items);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(28);
    connect(choice, &QComboBox::currentIndexChanged, this, &PreparationForm::announce);
    m_rows->addRow(label, choice);
    return choice;
}

QCheckBox* PreparationForm::addBox(const char* name, const QString& text)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    connect(box, &QCheckBox::toggled, this, &PreparationForm::announce);
    m_rows->addRow(QString(), box);
    return box;
}

QPushButton* PreparationForm::addButton(const char* name, const QString& text, const std::function<void()>& act)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, this, act);
    m_rows->addRow(QString(), button);
    return button;
}

void PreparationForm::addSupplyRows()
{
    m_supply = addChoice("supply", tr("&Supply table"));
    m_supplyFile = addButton("supplyFile", tr("From Another File…"), [this] {
        askWhatToOpen(this, tr("Open the Supply Table"), false, [this](const QString& path) { readSupplies(path); });
    });
    m_model = addChoice("model", tr("&Make it"),
                        {{"industry", tr("Industry by industry")}, {"product", tr("Product by product")}});
    m_model->setToolTip(
        tr("Industry by industry assumes that a product is sold to the same buyers whoever makes it (model D). Product "
           "by product assumes that an industry uses the same inputs for all that it makes (model B)."));
}

void PreparationForm::addRegionRows()
{
    m_regions = addChoice("regions", tr("&Regions"),
                          {{"", tr("Keep them all")},
                           {"one", tr("Take one region")},
                           {"region", tr("Add up by region")},
                           {"sector", tr("Add up by sector")}});
    m_region = addChoice("region", {});
    m_region->setAccessibleName(tr("Region"));
    m_imports = addBox("withImports", tr("With its &imports"));
}

void PreparationForm::addGroupRows()
{
    m_groups = addChoice("groups", tr("&Groups"),
                         {{"", tr("None")},
                          {"sections", tr("Sections of ISIC or NACE")},
                          {"divisions", tr("Divisions of ISIC or NACE")},
                          {"file", tr("From a concordance")},
                          {"own", tr("My own groups")}});
    m_groupFile = addButton("groupFile", {}, [this] {
        askWhatToOpen(this, tr("Open a Concordance"), false,
                      [this](const QString& path) { readLines(path, m_concordance); });
    });
    m_from = addChoice("groupFrom", tr("From column"));
    m_to = addChoice("groupTo", tr("To column"));
    m_editGroups = addButton("editGroups", tr("&Edit the Groups…"), [this] { editGroups(); });
    m_editGroups->setEnabled(false);
    m_blocks = addBox("blocks", tr("Keep the sectors, in &blocks"));
    m_blocks->setToolTip(
        tr("Add nothing up, but find the best ordering in which each group or region stands together."));

    connect(m_groups, &QComboBox::activated, this, [this] {
        if (wordOf(m_groups) == u"file" && m_concordance.value().isEmpty() && isExample(m_subject.recipe))
            readLines(exampleConcordance(), m_concordance);
    });
}

void PreparationForm::addSectorRows()
{
    m_dropEmpty = addBox("dropEmpty", tr("&Leave out empty sectors"));
    m_namesFile = addButton("namesFile", {}, [this] {
        askWhatToOpen(this, tr("Open a File of Codes and Names"), false,
                      [this](const QString& path) { readLines(path, m_names); });
    });
}

void PreparationForm::setSubject(const TableSource& subject)
{
    if (subject.table == m_subject.table && subject.rectangle == m_subject.rectangle)
        return;
    m_subject = subject;
    {
        const QSignalBlocker operands(m_operand);
        const QSignalBlocker regions(m_region);
        const QString operand = m_operand->currentText();
        m_operand->clear();
        for (std::size_t i = 0; i < m_partners.size(); ++i)
            if (m_partners[i].table && m_partners[i].table != subject.table)
                m_operand->addItem(m_partners[i].name(), static_cast<int>(i));
        m_operand->setCurrentText(operand);

        const QString region = m_region->currentText();
        m_region->clear();
        m_region->addItems(subject.table ? regionsOf(subject.table->sectors) : QStringList());
        m_region->setCurrentText(region);
    }
    listSupplies();
}

void PreparationForm::setUngrouped(TablePtr table)
{
    m_ungrouped = std::move(table);
    m_editGroups->setEnabled(m_ungrouped != nullptr);
}

void PreparationForm::announce()
{
    const QString groups = wordOf(m_groups);
    const QString regions = m_region->count() > 0 ? wordOf(m_regions) : QString();
    const bool hasFile = groups == u"file" && !m_concordance.value().isEmpty();
    const bool isUse = m_subject.rectangle != nullptr;
    for (const auto& [field, isShown] :
         std::initializer_list<std::pair<QWidget*, bool>>{{m_supply, isUse},
                                                          {m_supplyFile, isUse},
                                                          {m_model, isUse},
                                                          {m_sign, m_operand->count() > 0},
                                                          {m_operand, !wordOf(m_sign).isEmpty()},
                                                          {m_regions, m_region->count() > 0},
                                                          {m_region, regions == u"one"},
                                                          {m_imports, regions == u"one"},
                                                          {m_groupFile, groups == u"file"},
                                                          {m_from, hasFile},
                                                          {m_to, hasFile},
                                                          {m_editGroups, groups == u"own"}})
        m_rows->setRowVisible(field, isShown);
    m_blocks->setEnabled(!groups.isEmpty() || regions == u"region" || regions == u"sector");
    m_groupFile->setText(fileButtonText(m_concordance.value(), tr("Choose the File…")));
    m_namesFile->setText(fileButtonText(m_names.value(), tr("New Names from a File…")));
    emit changed();
}

void PreparationForm::listSupplies()
{
    m_supplies = m_subject.rectangle ? suppliesFor(*m_subject.rectangle, m_partners) : std::vector<TableSource>();
    // The one that was opened last is the likeliest.
    std::ranges::stable_partition(
        m_supplies, [&](const TableSource& supply) { return supply.recipe.path == m_partners.back().recipe.path; });
    {
        const QSignalBlocker blocker(m_supply);
        m_supply->clear();
        for (const TableSource& supply : m_supplies) {
            m_supply->addItem(supply.name());
            m_supply->setItemData(m_supply->count() - 1,
                                  plainToolTip(supply.recipe.path + u'\n' + describeSource(*supply.rectangle)),
                                  Qt::ToolTipRole);
        }
    }
    m_supply->setEnabled(!m_supplies.empty());
    announce();
}

void PreparationForm::readSupplies(const QString& path)
{
    const Origin file{path, {}, optionsForPartner(m_subject.recipe.options, false)};
    const auto work = [this, file, use = m_subject.rectangle](const JobControl& control) {
        const std::vector<TableSource> found = supplyTablesIn(file, *use, control);
        return [this, found] {
            std::erase_if(m_partners, [&](const TableSource& old) {
                return old.rectangle && old.recipe.path == found.front().recipe.path;
            });
            m_partners.insert(m_partners.end(), found.begin(), found.end());
            listSupplies();
        };
    };
    m_jobs.start(work, [this](const QString& fault) { showError(this, tr("The file could not be used."), fault); });
}

void PreparationForm::readLines(const QString& path, Step& step)
{
    const auto work = [this, path, &step](const JobControl& control) {
        return [this, path, &step, lines = readConcordance(path, control)] {
            step.values[step.id.toStdString()] = path;
            step.lines = lines;
            if (&step == &m_concordance)
                showConcordance();
            announce();
        };
    };
    m_jobs.start(work, [this](const QString& fault) { showError(this, tr("The file could not be used."), fault); });
}

void PreparationForm::showConcordance()
{
    for (QComboBox* column : {m_from, m_to}) {
        const QSignalBlocker blocker(column);
        column->clear();
        column->addItem(tr("Detect it"));
        for (const QString& heading : std::as_const(m_concordance.lines.headings))
            column->addItem(heading, heading);
    }
}

void PreparationForm::editGroups()
{
    GroupingDialog::List list{m_ungrouped->name, sectorsToGroup(*m_ungrouped)};
    for (const Sector& sector : list.sectors)
        list.groupNames << m_ownGroups[sector.label()];
    auto* dialog = new GroupingDialog({list}, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const auto& [title, sectors, groupNames] = dialog->lists().front();
        for (qsizetype i = 0; i < groupNames.size(); ++i)
            m_ownGroups[sectors[i].label()] = groupNames[i];
        m_ownLines = concordanceOfNames(sectors, groupNames);
        announce();
    });
    dialog->open();
}

QString PreparationForm::missing() const
{
    if (m_subject.rectangle && m_supplies.empty())
        return tr("A use table needs the supply table of the same year. Open it with From Another File.");
    if (wordOf(m_groups) == u"file" && m_concordance.value().isEmpty())
        return tr("Choose the concordance: a file with a column of sectors and a column of their groups.");
    if (wordOf(m_groups) == u"own" && m_ownLines.lines.empty())
        return tr("Press Edit the Groups, and put sectors together.");
    return {};
}

void PreparationForm::addGroupSteps(SeriesPlan& plan) const
{
    const QString groups = wordOf(m_groups);
    if (groups == u"file" && !m_concordance.value().isEmpty()) {
        Step step = m_concordance;
        step.values["group-from"] = wordOf(m_from);
        step.values["group-to"] = wordOf(m_to);
        plan.entries.push_back({step});
    } else if (groups == u"own" && !m_ownLines.lines.empty()) {
        plan.entries.push_back({stepWithLines("group", m_ownLines)});
    } else if (groups == u"sections" || groups == u"divisions") {
        plan.entries.push_back({Step::of("classification", groups)});
    }
    if (m_blocks->isChecked() && m_blocks->isEnabled() && missing().isEmpty())
        plan.entries.push_back({Step::of("blocks")});
}

SeriesPlan PreparationForm::plan() const
{
    SeriesPlan plan{.partners = m_partners};
    if (!m_supplies.empty()) {
        plan.entries.push_back({Step::of("supply"), m_supplies[m_supply->currentIndex()]});
        plan.entries.back().step.values["model"] = wordOf(m_model);
    }
    if (!wordOf(m_sign).isEmpty() && m_operand->count() > 0)
        plan.entries.push_back(
            {Step::of(wordOf(m_sign) == u"plus" ? "plus" : "minus"), m_partners[m_operand->currentData().toInt()]});
    if (const QString regions = m_region->count() > 0 ? wordOf(m_regions) : QString(); regions == u"one") {
        plan.entries.push_back({Step::of("region", m_region->currentText())});
        if (m_imports->isChecked())
            plan.entries.back().step.values["with-imports"] = u"on"_s;
    } else if (!regions.isEmpty()) {
        plan.entries.push_back({Step::of("by", regions)});
    }
    addGroupSteps(plan);
    if (m_dropEmpty->isChecked())
        plan.entries.push_back({Step::of("drop-empty")});
    if (!m_names.value().isEmpty())
        plan.entries.push_back({m_names});
    return plan;
}

} // namespace triangulum
