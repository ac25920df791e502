#include "app/prepare/vocabulary.h"

#include <array>

namespace triangulum {
namespace {

using enum Precedence;

constexpr auto entries = std::to_array<VocabularyEntry>({
    {"01", "02-03", Material, "agricultur*, agropecuar*, landwirtschaft"},
    {"01", "", Material,
     "farm, crop, livestock, cattle, poultry, grain, wheat, paddy, maize, oilseed, horticultur*, plant based fiber, "
     "pecuaria, ganad*"},
    {"01", "", Activity,
     "farming, porcino, avicola, ovino, ranching, growing, cultivation, animal production, egg production, milk "
     "production, dairy cattle, greenhouse, cultivo, cria, explotacion bovino, agricultur* service, support activities "
     "agricultur*"},
    {"02", "", Activity,
     "forestry, logging, forest product, silvicultura, forestal, florestal, tala, forstwirtschaft, sylviculture"},
    {"03", "", Activity, "fishing, fishery, fisheries, aquaculture, pesca, acuicultura, aquicultura, fischerei, peche"},
    {"", "05-09", Activity, "mining, mineria, extractive, bergbau, mining quarrying, minas canteras"},
    {"05", "", Activity, "coal mining, mining coal, =coal, lignite, carbon mineral, carvao"},
    {"06", "", Activity,
     "gas extraction, oil extraction, petroleum extraction, crude petroleum, crude oil, =natural gas, extraction crude "
     "petroleum natural gas, extraccion petroleo, extracao petroleo, petroleo crudo"},
    {"07", "", Activity,
     "ore, ore mining, mining metal ore, metal mining, zinc mining, minerales metalicos, minerio, minerais metalicos"},
    {"08", "", Activity,
     "quarrying, other mining, other mining quarrying, stone mining quarrying, mineral mining, metallic mineral "
     "mining, mineral mining quarrying, mineria minerales no metalicos, extracao minerais nao metalicos, cantera"},
    {"09", "", Activity,
     "mining support, support activities mining, drilling, services mining, servicios relacionados mineria"},
    {"", "10-33", Product,
     "=manufacturing, =manufactures, =manufactur* product, =industrias manufactureras, =industria* transformacao, "
     "=verarbeitendes gewerbe"},
    {"10", "11-12", Product, "food, alimento, alimentar*, alimentici*, nahrungs*"},
    {"10", "", Product,
     "meat, slaughter*, dairy, cheese, butter, milk, ice cream, bakery, bread, cookie, pasta, flour, grain mill*, corn "
     "milling, oilseed processing, starch, sugar, confectionery, seafood, fish processing, fruit processing, poultry "
     "processing, vegetable canning, vegetable product, oils fats, fats oils, vegetable oil, feed, breakfast cereal, "
     "coffee tea, seasoning, carne, matanza, abate, lacteo, laticinio, panaderia, molienda, azucar*, acucar, refino "
     "acucar, laticinio pesca"},
    {"11", "12", Product,
     "beverage, drink, beer, brewer*, wine, winer*, spirits, distiller*, bebida, cerveza, getranke*, boisson"},
    {"12", "", Product, "tobacco, cigarette, tabaco, fumo, tabak*, tabac"},
    {"13", "14-15", Product, "textil*, texteis"},
    {"13", "", Product, "yarn, fabric, carpet, spinning, weaving, knitted, hilado, tela"},
    {"14", "15", Product, "apparel, clothing, clothes, garment, prendas vestir, vestuario, bekleidung, habillement"},
    {"15", "", Product, "leather, footwear, cuero, couro, calzado, calcado, leder*, cuir"},
    {"16", "", Product, "wood, wooden, sawmill, lumber, plywood, millwork, madera, madeira, holz*, bois"},
    {"17", "18", Product, "paper, pulp, paperboard, stationery, papel, celulos*, papier"},
    {"18", "", Product, "printing, printing publishing, recorded media, impresion, impressao, imprimerie"},
    {"19", "", Product,
     "coke, refiner*, refined petroleum, petroleum refin*, petroleum product, petroleum coal product, asphalt, refino, "
     "refinacion petroleo, derivados petroleo, kokerei, cokefaction"},
    {"20", "21", Product, "chemical, quimic*, chemisch*, chimique"},
    {"20", "", Product,
     "petrochemical, fertili*, pesticide, agricultural chemical, paint, adhesive, soap, detergent, cleaning compound, "
     "toilet preparation, cosmetic, dye, dyestuff, resin, plastics material, synthetic rubber, synthetic fiber, "
     "industrial gas*, printing ink, pintura, jabon, plaguicida, perfumaria"},
    {"21", "", Product, "pharmac*, medicinal, medicament*, medicine, biological product, farmac*, pharmaz*"},
    {"22", "", Product, "rubber, plastic, polymer, tire, tyre, plastico, hule, caucho, borracha, gummi*, caoutchouc"},
    {"23", "", Product,
     "nonmetallic mineral, non metallic mineral, glass, cement, concrete, ceramic, clay, lime, gypsum, plaster, stone "
     "product, mineral wool, abrasive, vidrio, cemento, concreto, arcilla, minerales no metalicos, minerais nao "
     "metalicos"},
    {"24", "25", Material, "metal, metais"},
    {"24", "", Product,
     "basic metal, primary metal, iron steel, steel, ferrous metal, nonferrous metal, aluminum, aluminium, smelting, "
     "foundr*, copper rolling, siderurgia, metalurgia, metallurgie, hierro acero, metales comunes, metalicas basicas, "
     "aluminio, fundicion, metallerzeugung"},
    {"25", "", Equipment,
     "fabricated metal, metal product, structural metal, architectural metal, metal container, metal can, metal tank, "
     "forging, forged, stamping, cutlery, handtool, boiler, hardware manufacturing, machine shop, screw, wire product, "
     "ammunition, weapon, productos metalicos, estructuras metalicas, metal structure, produtos metal, "
     "metallerzeugnis*"},
    {"26", "", Equipment,
     "computer, office accounting computing machinery, television communication equipment, electronic, optical, "
     "semiconductor, instrument, communication* equipment, video equipment, telephone apparatus, printed circuit, "
     "electromedical, computadora, electronico, eletronico, equipo comunicacion, equipamentos informatica"},
    {"27", "", Equipment,
     "electrical equipment, electrical machinery, electric* apparatus, household appliance, domestic appliance, "
     "appliance, battery, batteries, lighting, lamp, transformer, motor generator, switchgear, wiring device, cable "
     "manufacturing, aparatos electricos, equipo electrico, maquinas equipamentos eletricos, elektrische ausrustung*"},
    {"28", "", Equipment,
     "machinery, machine tool, farm machinery, agricultur* machinery, mining machinery, construction machinery, "
     "semiconductor machinery, pump, compressor, turbine, handling equipment, maquinaria, maquina, maschinen*"},
    {"29", "", Equipment,
     "motor vehicle, automobile, truck manufacturing, trailer, motor home, automovil*, automove*, vehiculos "
     "automotores, veiculos automotores, carroceria, kraftwagen*"},
    {"30", "29", Equipment, "transport* equipment, equipo transporte"},
    {"30", "", Equipment,
     "other transport* equipment, aircraft, aerospace, spacecraft, missile, shipbuilding, ship building, boat "
     "building, building ship, ships boat, rolling stock, motorcycle, bicycle, aeroespacial, embarcacion*, equipo "
     "ferroviario, outros equipamentos transporte, otro equipo transporte"},
    {"31", "", Equipment, "furniture, cabinet, mueble, moveis, mobel*, meuble"},
    {"32", "", Equipment,
     "other manufactur*, manufacturing recycling, miscellaneous manufactur*, jewel*, toy, sporting athletic goods, "
     "medical equipment, surgical medical instrument, surgical appliance, dental equipment, otras industrias "
     "manufactureras, industrias diversas"},
    {"33", "", Activity,
     "repair installation, equipment repair maintenance, reparacion mantenimiento maquinaria, reparacion mantenimiento "
     "equipo, reparacao instalacao, reparacion instalacion"},
    {"35", "36-37", Activity, "utilities, utility"},
    {"35", "", Activity,
     "electricity, electric power, power generation, gas supply, gas distribution, manufacture gas, steam supply, "
     "electricidad, energia electrica, energia eletrica, suministro gas, energieversorgung, electricite"},
    {"36-37", "38-39", Activity,
     "water supply, water treatment, water collection, sewerage, sewage, gas water, =water, suministro agua, agua "
     "potable, esgoto, wasserversorgung"},
    {"38-39", "", Activity, "waste, remediation, recycling, materials recovery, residuo, desecho, abfall*"},
    {"41-43", "", Activity,
     "construction, civil engineering, civil engineering construction, residential maintenance repair, nonresidential "
     "maintenance repair, construccion, construcao, edificacion, obras ingenieria, baugewerbe"},
    {"", "45-47", Activity, "=trade, =commerce, =comercio, =handel, =distribution, wholesale retail, atacado varejo"},
    {"45", "", Activity,
     "parts dealer, vehicle dealer, motor trade, repair motor vehicle, automotive repair, automotive repair "
     "maintenance, reparacion mantenimiento automoviles, wholesale retail vehicle, wholesale retail trade repair motor "
     "vehicle, comercio reparacao veiculo"},
    {"46", "", Activity, "wholesale*, comercio mayor, grosshandel"},
    {"47", "", Activity,
     "retail*, store, gasoline station, health personal care store, supplies dealer, equipment supplies dealer, "
     "comercio menor, einzelhandel"},
    {"", "49-53", Activity, "transport, transportation, transporte, verkehr"},
    {"49", "", Activity,
     "land transport*, rail, railway, rail* transport*, road transport*, truck transport*, trucking, transit, ground "
     "passenger transport*, pipeline, pipeline transport*, taxi, autotransporte, transporte terrestre, transporte "
     "ferrocarril, transporte ducto*, landverkehr"},
    {"50", "", Activity,
     "water transport*, sea transport*, shipping, transporte maritimo, transporte agua, transporte aquaviario, "
     "schifffahrt"},
    {"51", "", Activity, "air transport*, air space transport*, airline, transporte aereo, luftfahrt"},
    {"52", "53", Activity,
     "support activities transport*, transport* support, support services transport*, auxiliary transport*, servicios "
     "relacionados transporte, auxiliares transporte"},
    {"52", "", Activity, "warehous*, =storage, cargo handling, almacenamiento, armazenamento, lagerei"},
    {"53", "", Activity, "postal*, post, courier, correo, correio, mensajeria"},
    {"55", "56", Activity, "accommodation, hotel, lodging, alojamiento, alojamento, hotele*, hebergement"},
    {"56", "", Activity,
     "restaurant*, food service, food beverage service, beverage serving, drinking place, catering, preparacion "
     "alimento, alimentacao, restauration"},
    {"55-56", "", Activity, "gastgewerbe"},
    {"", "58-63", Activity, "=information, information communication"},
    {"58", "", Activity, "publish*, edicion, edicao, verlag*"},
    {"59-60", "", Activity,
     "motion picture, film, sound recording, music publishing, broadcasting, television, subscription programming, "
     "filmica, cinema*, rundfunk*"},
    {"61", "", Activity, "telecom*, telekom*, =communication, =communications service"},
    {"62", "", Activity,
     "computer programming, computer programming consultancy, computer service, computer system, computer related "
     "service, it service, software development, programacion informatica, sistemas computo, desenvolvimento sistema"},
    {"63", "", Activity,
     "information service, data processing, internet publishing, internet publishing broadcasting, web search, "
     "servicios informacion, procesamiento electronico informacion"},
    {"64, 66", "65", Activity,
     "finance, financial, bank, banking, credit intermediation, monetary, securities, funds trusts, financier*, "
     "financeir*, banca, bursatil, finanz*"},
    {"65", "", Activity, "insurance, reinsurance, pension funding, seguro, versicherung*, assurance"},
    {"64, 66", "", Activity, "auxiliary financ* services insurance, auxiliary financ* insurance, insurance agenc*"},
    {"68", "", Activity,
     "real estate, housing, dwelling, imputed rent, owner occupi*, inmobiliari*, imobiliari*, bienes raices, alquiler "
     "sin intermediacion bienes raices, immobili*, grundstuck*"},
    {"69-75", "", Activity,
     "professional, legal, accounting, head office, management companies, management consult*, consulting, "
     "architectural, engineering service, research, scientific technical service, advertising, design service, "
     "photographic service, veterinary, profesional*, profissiona*, servicios legales, juridica, contabilidad, "
     "consultoria, arquitectura, arquitetura, investigacion cientifica, publicidad, corporativos"},
    {"77", "", Activity,
     "rental, leasing, lessor, hiring, renting, alquiler, alugue*, alugue* nao imobiliario, vermietung"},
    {"", "78-82", Activity,
     "administrative support, administrative service, business support, support service activities, apoyo negocio, "
     "atividades administrativas"},
    {"78", "", Activity, "employment service, employment activities, servicios empleo"},
    {"79", "", Activity, "travel agen*, travel arrangement, tour operator, agencias viaje"},
    {"80", "", Activity, "security investigation, investigation security, vigilancia"},
    {"81", "", Activity,
     "services building, services buildings dwelling, landscape, building cleaning, servicios limpieza"},
    {"84", "", Activity,
     "public administration, general government, =government, defence, defense, public order, social security, "
     "administracion publica, administracao publica, offentliche verwaltung, administration publique"},
    {"85", "", Activity,
     "education*, school, college, professional school, universit*, educacion, educativ*, ensenanza, escuela, "
     "educacao, erziehung, enseignement"},
    {"86", "87-88", Activity, "health, salud, saude, gesundheit*, sante"},
    {"86", "", Activity,
     "hospital*, physician, dentist, ambulatory, outpatient, medical service, diagnostic laborator*, consultorio"},
    {"87-88", "", Activity,
     "residential care, nursing, social work, social assistance, community care, community food housing, residential "
     "mental health, guarderia, trabajo social, day care, family service, asistencia social, sozialwesen"},
    {"90-93", "", Activity,
     "arts, artist*, entertainment, recreation*, amusement, museum, libraries, cultural, gambling, sports, creative, "
     "museo, deportiv*, recreativ*, esparcimiento"},
    {"94-96", "", Activity,
     "=other service, =other service activities, =otros servicios, membership organi*, religious, civic, grantmaking, "
     "professional similar organi*, personal service, personal care service, laundry, death care, repair computer, "
     "goods repair, goods repair maintenance, repair services computer, lavanderia, funerario, repair* personal, "
     "asociaciones, associativas, servicios personales, servicos pessoais"},
    {"97-98", "", Activity,
     "private household, households employer, household* employed, domestic service, servicos domesticos, empleados "
     "domesticos, hogares calidad empleadores"},
    {"99", "", Activity, "extraterritorial*, extra territorial"},
    {"41-43", "", Decisive, "structures"},
    {"", "", Decisive,
     "government enterprise, repair maintenance, reparacion mantenimiento, equipment supplies, parts supplies, "
     "electronic goods, estacionamiento"},
});

} // namespace

std::span<const VocabularyEntry> activityVocabulary()
{
    return entries;
}

} // namespace triangulum
