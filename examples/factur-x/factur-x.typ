// Makes a document a Factur-X (ZUGFeRD) invoice of the profile EN 16931, with one rate of tax: a
// PDF/A-3 with the invoice's XML attached and declared in its metadata.

#let escape(text) = str(text).replace("&", "&amp;").replace("<", "&lt;")
#let tag(name, ..parts) = "<ram:" + name + ">" + parts.pos().join() + "</ram:" + name + ">"
#let field(name, value) = tag(name, escape(value))
#let number-field(name, value) = tag(name, str(value).replace("−", "-"))
#let date-field(name, iso) = tag(
  name,
  "<udt:DateTimeString format=\"102\">" + escape(iso.replace("-", "")) + "</udt:DateTimeString>",
)

// The first line of an address is the name, and the last the town.
#let party(role, party) = {
  let (name, ..lines) = party.address.split("\n")
  let town = if lines != () { field("CityName", lines.pop()) }
  tag(role, field("Name", name), {
    tag(
      "PostalTradeAddress",
      ..("LineOne", "LineTwo", "LineThree").zip(lines).map(line => field(..line)),
      town,
      field("CountryID", party.country),
    )
    if "vat-id" in party {
      tag("SpecifiedTaxRegistration", "<ram:ID schemeID=\"VA\">" + escape(party.vat-id) + "</ram:ID>")
    }
  })
}

#let line-item(index, item, tax) = tag(
  "IncludedSupplyChainTradeLineItem",
  tag("AssociatedDocumentLineDocument", field("LineID", index + 1)),
  tag("SpecifiedTradeProduct", field("Name", item.name)),
  tag("SpecifiedLineTradeAgreement", tag(
    "NetPriceProductTradePrice",
    number-field("ChargeAmount", item.price),
  )),
  tag(
    "SpecifiedLineTradeDelivery",
    number-field("BilledQuantity", item.count).replace(">", " unitCode=\"C62\">", count: 1),
  ),
  tag(
    "SpecifiedLineTradeSettlement",
    tag("ApplicableTradeTax", field("TypeCode", "VAT"), tax),
    tag("SpecifiedTradeSettlementLineMonetarySummation", number-field("LineTotalAmount", item.amount)),
  ),
)

#let settlement(net, tax, category, terms) = tag(
  "ApplicableHeaderTradeSettlement",
  field("InvoiceCurrencyCode", "EUR"),
  tag(
    "ApplicableTradeTax",
    number-field("CalculatedAmount", tax),
    field("TypeCode", "VAT"),
    number-field("BasisAmount", net),
    category,
  ),
  tag("SpecifiedTradePaymentTerms", field("Description", terms)),
  tag(
    "SpecifiedTradeSettlementHeaderMonetarySummation",
    number-field("LineTotalAmount", net),
    number-field("TaxBasisTotalAmount", net),
    number-field("TaxTotalAmount", tax).replace(">", " currencyID=\"EUR\">", count: 1),
    number-field("GrandTotalAmount", net + tax),
    number-field("DuePayableAmount", net + tax),
  ),
)

#let factur-x(
  number: "",
  date: "",
  seller: (:),
  buyer: (:),
  items: (),
  tax-rate: 0,
  net: 0,
  tax: 0,
  terms: "",
) = {
  let category = field("CategoryCode", "S") + number-field("RateApplicablePercent", 100 * tax-rate)
  let standard = "urn:un:unece:uncefact:data:standard:"
  let xml = {
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rsm:CrossIndustryInvoice"
    " xmlns:rsm=\"" + standard + "CrossIndustryInvoice:100\""
    " xmlns:ram=\"" + standard + "ReusableAggregateBusinessInformationEntity:100\""
    " xmlns:udt=\"" + standard + "UnqualifiedDataType:100\"><rsm:ExchangedDocumentContext>"
    tag("GuidelineSpecifiedDocumentContextParameter", field("ID", "urn:cen.eu:en16931:2017"))
    "</rsm:ExchangedDocumentContext><rsm:ExchangedDocument>"
    field("ID", number) + field("TypeCode", 380) + date-field("IssueDateTime", date)
    "</rsm:ExchangedDocument><rsm:SupplyChainTradeTransaction>"
    for (index, item) in items.enumerate() { line-item(index, item, category) }
    tag("ApplicableHeaderTradeAgreement", party("SellerTradeParty", seller), party("BuyerTradeParty", buyer))
    tag("ApplicableHeaderTradeDelivery", tag(
      "ActualDeliverySupplyChainEvent",
      date-field("OccurrenceDateTime", date),
    ))
    settlement(net, tax, category, terms)
    "</rsm:SupplyChainTradeTransaction></rsm:CrossIndustryInvoice>\n"
  }

  quoin.pdf-standard("a-3b")
  pdf.attach(
    "factur-x.xml",
    bytes(xml),
    relationship: "alternative",
    mime-type: "text/xml",
    description: "Factur-X invoice",
  )
  quoin.xmp(
    "fx",
    "urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#",
    description: "Factur-X PDFA Extension Schema",
    (
      DocumentType: (value: "INVOICE", description: "The kind of document"),
      DocumentFileName: (value: "factur-x.xml", description: "The name of the attached XML file"),
      Version: (value: "1.0", description: "The version of the XML schema"),
      ConformanceLevel: (value: "EN 16931", description: "The profile of the XML data"),
    ),
  )
}
