<?xml version="1.0" encoding="UTF-8"?>
<EnergyOfferMessage xmlns="http://eterra/dayahead/offer/">
  <MessageIdentification v="FACTORY_{day}"/>
  <MessageVersion v="1"/>
  <MessageType v="X01"/>
  <SenderIdentification v="30XROEXAMPLE-2-O" codingScheme="A01"/>
  <ReceiverIdentification v="30XROOPCOM-----C" codingScheme="A01"/>
  <MessageDateTime v="{created}"/>
  <MessageTimeInterval v="{span}"/>
  <Resolution v="PT60M"/>
  <EnergyOffer>
    <OfferIdentification v="BUY_1"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="1"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="3.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_2"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="2"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="3.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_3"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="3"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="3.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_4"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="4"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="3.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_5"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="5"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="3.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_6"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="6"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="3.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_7"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="7"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="12.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_8"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="8"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="12.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_9"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="9"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="12.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_10"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="10"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="12.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_11"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="11"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="12.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_12"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="12"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="12.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_13"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="13"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="12.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_14"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="14"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="12.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_15"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="15"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="9.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_16"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="16"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="9.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_17"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="17"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="9.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_18"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="18"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="9.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_19"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="19"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="9.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_20"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="20"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="9.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_21"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="21"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="9.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_22"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="22"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="9.0"/></Block>
    <Block><Pos v="2"/><Price v="780.00"/><Qty v="6.5"/></Block>
    <Block><Pos v="3"/><Price v="430.00"/><Qty v="4.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_23"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="23"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="3.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BUY_24"/>
    <Version v="1"/>
    <Type v="SHB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="24"/>
    <Block><Pos v="1"/><Price v="2500.00"/><Qty v="3.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="FURNACE"/>
    <Version v="1"/>
    <Type v="BLB60"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <BlockIdentification v="Bloc_10_15"/>
    <Block><Pos v="1"/><Price v="510.00"/><Qty v="8.0"/></Block>
  </EnergyOffer>
</EnergyOfferMessage>
