<?xml version="1.0" encoding="UTF-8"?>
<EnergyOfferMessage xmlns="http://eterra/dayahead/offer/">
  <MessageIdentification v="HYDRO_{day}"/>
  <MessageVersion v="1"/>
  <MessageType v="X02"/>
  <SenderIdentification v="30XROEXAMPLE-3-L" codingScheme="A01"/>
  <ReceiverIdentification v="30XROOPCOM-----C" codingScheme="A01"/>
  <MessageDateTime v="{created}"/>
  <MessageTimeInterval v="{span}"/>
  <Resolution v="PT15M"/>
  <EnergyOffer>
    <OfferIdentification v="SELL_57"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="57"/>
    <Block><Pos v="1"/><Price v="380.00"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="500.00"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="690.00"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_58"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="58"/>
    <Block><Pos v="1"/><Price v="393.72"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="513.72"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="703.72"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_59"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="59"/>
    <Block><Pos v="1"/><Price v="407.31"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="527.31"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="717.31"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_60"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="60"/>
    <Block><Pos v="1"/><Price v="420.645"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="540.64"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="730.64"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_61"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="61"/>
    <Block><Pos v="1"/><Price v="433.58"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="553.58"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="743.58"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_62"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="62"/>
    <Block><Pos v="1"/><Price v="446.00"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="566.00"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="756.00"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_63"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="63"/>
    <Block><Pos v="1"/><Price v="457.78"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="577.78"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="767.78"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_64"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="64"/>
    <Block><Pos v="1"/><Price v="468.82"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="588.82"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="778.82"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_65"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="65"/>
    <Block><Pos v="1"/><Price v="478.99"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="598.99"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="788.99"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_66"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="66"/>
    <Block><Pos v="1"/><Price v="488.22"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="608.22"/><Qty v="20,5"/></Block>
    <Block><Pos v="3"/><Price v="798.22"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_67"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="67"/>
    <Block><Pos v="1"/><Price v="496.41"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="616.41"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="806.41"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_68"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="68"/>
    <Block><Pos v="1"/><Price v="503.47"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="623.47"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="813.47"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_69"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="69"/>
    <Block><Pos v="1"/><Price v="509.34"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="629.34"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="819.34"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_70"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="70"/>
    <Block><Pos v="1"/><Price v="513.97"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="633.97"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="823.97"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_71"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="71"/>
    <Block><Pos v="1"/><Price v="517.31"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="827.31"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="637.31"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_72"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="72"/>
    <Block><Pos v="1"/><Price v="519.33"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="639.33"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="829.33"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_73"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="73"/>
    <Block><Pos v="1"/><Price v="520.00"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="640.00"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="830.00"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_74"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="74"/>
    <Block><Pos v="1"/><Price v="519.33"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="639.33"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="829.33"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_75"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="75"/>
    <Block><Pos v="1"/><Price v="517.31"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="637.31"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="827.31"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_76"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="76"/>
    <Block><Pos v="1"/><Price v="513.97"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="633.97"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="823.97"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_77"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="77"/>
    <Block><Pos v="1"/><Price v="509.34"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="629.34"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="819.34"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_78"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="78"/>
    <Block><Pos v="1"/><Price v="503.47"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="623.47"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="813.47"/><Qty v="0.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_79"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="79"/>
    <Block><Pos v="1"/><Price v="496.41"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="616.41"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="806.41"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_80"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="80"/>
    <Block><Pos v="1"/><Price v="488.22"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="608.22"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="798.22"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_81"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="81"/>
    <Block><Pos v="1"/><Price v="478.99"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="598.99"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="788.99"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_82"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="82"/>
    <Block><Pos v="1"/><Price v="468.82"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="588.82"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="778.82"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_84"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="84"/>
    <Block><Pos v="1"/><Price v="446.00"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="566.00"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="756.00"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_85"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="85"/>
    <Block><Pos v="1"/><Price v="433.58"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="553.58"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="743.58"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_86"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="86"/>
    <Block><Pos v="1"/><Price v="420.64"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="540.64"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="730.64"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_87"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="87"/>
    <Block><Pos v="1"/><Price v="407.31"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="527.31"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="717.31"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="SELL_88"/>
    <Version v="1"/>
    <Type v="SQB"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <Interval v="88"/>
    <Block><Pos v="1"/><Price v="393.72"/><Qty v="30.0"/></Block>
    <Block><Pos v="2"/><Price v="513.72"/><Qty v="20.0"/></Block>
    <Block><Pos v="3"/><Price v="703.72"/><Qty v="10.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="GAS"/>
    <Version v="1"/>
    <Type v="BLB15"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <BlockIdentification v="Bloc_33_80"/>
    <Block><Pos v="1"/><Price v="540.00"/><Qty v="25.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="GAS_MORE"/>
    <Version v="1"/>
    <Type v="BLB15"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <BlockIdentification v="Bloc_69_80"/>
    <LinkedOffer v="GAZ"/>
    <Block><Pos v="1"/><Price v="470.00"/><Qty v="15.0"/></Block>
  </EnergyOffer>
  <EnergyOffer>
    <OfferIdentification v="COAL"/>
    <Version v="1"/>
    <Type v="BLB15"/>
    <TradingZone v="10YRO-TEL------P"/>
    <Currency v="RON"/>
    <BlockIdentification v="Bloc_29_88"/>
    <Block><Pos v="1"/><Price v="455.00"/><Qty v="450.0"/></Block>
  </EnergyOffer>
</EnergyOfferMessage>
