<?xml version="1.0" encoding="UTF-8"?>
<EnergyOfferMessage xmlns="http://eterra/dayahead/offer/">
  <MessageIdentification v="SOLAR_{day}"/>
  <MessageVersion v="1"/>
  <MessageType v="X02"/>
  <SenderIdentification v="30XROEXAMPLE---X" codingScheme="A01"/>
  <ReceiverIdentification v="30XROOPCOM-----C" codingScheme="A01"/>
  <MessageDateTime v="{created}"/>
  <MessageTimeInterval v="{span}"/>
  <Resolution v="PT15M"/>
  <EnergyOffer>
    <OfferIdentification v="SELL_25"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="25"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="1.2"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="0.5"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="0.3"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_26"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="26"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="1.5"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="0.6"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="0.4"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_27"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="27"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="2.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="0.9"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="0.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_28"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="28"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="3.0"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="1.2"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="0.7"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_29"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="29"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="4.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="1.7"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="1.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_30"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="30"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="5.5"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="2.3"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="1.4"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_31"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="31"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="7.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="3.0"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="1.8"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_32"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="32"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="8.9"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="3.7"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="2.2"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_33"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="33"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="10.9"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="4.5"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="2.7"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_34"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="34"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="13.0"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="5.4"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="3.3"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_35"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="35"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="15.2"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="6.3"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="3.8"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_36"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="36"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="17.5"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="7.3"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="4.4"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_37"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="37"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="19.7"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="8.2"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="4.9"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_38"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="38"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="22.0"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="9.2"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="5.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_39"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="39"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="24.2"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="10.1"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="6.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_40"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="40"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="26.3"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="11.0"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="6.6"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_41"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="41"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="28.3"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="11.8"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="7.1"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_42"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="42"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="30.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="12.5"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="7.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_43"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="43"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="31.7"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="13.2"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="7.9"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_44"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="44"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="33.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="13.8"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="8.3"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_45"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="45"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="34.2"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="14.3"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="8.6"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_46"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="46"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="35.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="14.6"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="8.8"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_47"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="47"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="35.7"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="14.9"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="8.9"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_48"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="48"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="36.0"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="15.0"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="9.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_49"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="49"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="36.0"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="15.0"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="9.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_50"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="50"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="35.7"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="14.9"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="8.9"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_51"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="51"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="35.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="14.6"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="8.8"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_52"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="52"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="34.2"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="14.3"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="8.6"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_53"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="53"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="33.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="13.8"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="8.3"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_54"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="54"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="31.7"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="13.2"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="7.9"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_55"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="55"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="30.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="12.5"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="7.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_56"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="56"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="28.3"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="11.8"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="7.1"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_57"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="57"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="26.3"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="11.0"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="6.6"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_58"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="58"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="24.2"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="10.1"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="6.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_59"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="59"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="22.0"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="9.2"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="5.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_60"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="60"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="19.7"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="8.2"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="4.9"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_61"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="61"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="17.5"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="7.3"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="4.4"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_62"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="62"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="15.2"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="6.3"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="3.8"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_63"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="63"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="13.0"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="5.4"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="3.3"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_64"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="64"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="10.9"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="4.5"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="2.7"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_65"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="65"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="8.9"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="3.7"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="2.2"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_66"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="66"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="7.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="3.0"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="1.8"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_67"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="67"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="5.5"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="2.3"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="1.4"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_68"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="68"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="4.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="1.7"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="1.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_69"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="69"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="3.0"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="1.2"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="0.7"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_70"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="70"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="2.1"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="0.9"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="0.5"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_71"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="71"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="1.5"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="0.6"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="0.4"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_72"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="72"/>
    <Block><Pos v="1"/><Price v="0.00"/><Qty v="1.2"/></Block>
    <Block><Pos v="2"/><Price v="95.00"/><Qty v="0.5"/></Block>
    <Block><Pos v="3"/><Price v="240.00"/><Qty v="0.3"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="BATTERY"/>
    <Version v="1"/>
    <Type v="BLB15"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <BlockIdentification v="Bloc_69_80"/>
    <Block><Pos v="1"/><Price v="620.00"/><Qty v="15.0"/></Block>
  </EnergyOffer>
</EnergyOfferMessage>
